import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { COUNTRY_CODES, type CountryCode } from '../../core/country-code';
import { dataFolderOf } from '../files/data-folder';

export interface StartOptions {
  demo?: boolean;
  country?: CountryCode;
  dataDir?: string;
  port?: number;
  window: boolean;
}

/** IndexedDB belongs to an origin, so these never change. They lie below every system's ephemeral ports. */
export const DEFAULT_PORTS = { normal: 28470, demo: 28471 };

export function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) {
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  }
  return Number(text);
}

export function parseFolder(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('The folder has no name.');
  return text;
}

export const dataDirOption = (): Option =>
  new Option('--data-dir <folder>', `the data folder (default: ${dataFolderOf({})})`).argParser(parseFolder);

/** The flags that both shells take. */
export function withStartOptions(command: Command): Command {
  const ports = `${DEFAULT_PORTS.normal}, or ${DEFAULT_PORTS.demo} with --demo`;
  return command
    .option('--demo', 'practise with sample data and the practice dossier, in a separate folder')
    .addOption(
      new Option('--country <code>', 'whose practice data to use; a change restarts practice').choices(
        COUNTRY_CODES,
      ),
    )
    .addOption(dataDirOption())
    .option('--port <number>', `the loopback port of the page (default: ${ports})`, parsePort)
    .option('--no-window', 'print the address and open nothing');
}
