import { contextBridge, ipcRenderer } from 'electron';
import { MENU_BRIDGE_NAME, MENU_CHANNELS, type MenuBridge } from '../core/bridge/menu';
import { BRIDGE_NAME, channelOf, remoteHost } from '../core/bridge/methods';

// One function for each method of the host. The page never gets to name a channel.
contextBridge.exposeInMainWorld(
  BRIDGE_NAME,
  remoteHost((method, call) => ipcRenderer.invoke(channelOf(method), call)),
);

contextBridge.exposeInMainWorld(MENU_BRIDGE_NAME, {
  // The event stays here: it would hand the page `ipcRenderer`.
  onAbout: (listener) => void ipcRenderer.on(MENU_CHANNELS.about, () => listener()),
  setLanguage: (language) => ipcRenderer.send(MENU_CHANNELS.language, language),
} satisfies MenuBridge);
