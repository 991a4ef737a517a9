import 'element-plus/theme-chalk/base.css';
import 'element-plus/theme-chalk/el-badge.css';
import 'element-plus/theme-chalk/el-dropdown.css';
import 'element-plus/theme-chalk/el-message.css';
import 'element-plus/theme-chalk/el-popper.css';
import 'element-plus/theme-chalk/el-scrollbar.css';
import 'element-plus/theme-chalk/dark/css-vars.css';
import './styles/tokens.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { complain } from './frame/notify.ts';
import { HostError } from './host/index.ts';

const app = createApp(App).use(createPinia());
// A file that cannot be read or written fails the event handler that asked for it, and is reported from here.
app.config.errorHandler = (error) => {
  if (!(error instanceof HostError)) console.error(error);
  complain(error);
};
app.mount('#app');
