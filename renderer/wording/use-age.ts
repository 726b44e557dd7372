import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Instant } from '../../core/calendar';

/** How long ago, in words, kept up to date. Null for less than a minute. */
export function useAge(since: Instant | null): string | null {
  const { t } = useTranslation();
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 20_000);
    return () => clearInterval(timer);
  }, []);
  const minutes = since === null ? 0 : Math.floor((now - Date.parse(since)) / 60_000);
  if (minutes < 1) return null;
  if (minutes < 120) return t('age.minutes', { count: minutes });
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? t('age.hours', { count: hours }) : t('age.days', { count: Math.floor(hours / 24) });
}
