import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME, channelOf, remoteHost } from '../core/bridge/methods';

// One function for each method of the host. The page never gets to name a channel.
contextBridge.exposeInMainWorld(
  BRIDGE_NAME,
  remoteHost((method, call) => ipcRenderer.invoke(channelOf(method), call)),
);
