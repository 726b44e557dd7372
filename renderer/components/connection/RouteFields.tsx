import { Button, SimpleGrid, Text, TextInput } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CertificateFacts } from '../../../core/bridge/connection';
import type { Form } from '../../hooks/use-form';
import { KEPT, type ConnectionValues } from './connection-values';
import { KeyFileInput } from './KeyFileInput';
import { SecretInput } from './SecretInput';

interface Props {
  form: Form<ConnectionValues>;
  savedCertificate?: CertificateFacts;
  proxyKept: boolean;
}

/** Certificates and proxy. Folded away unless one is in use or at fault. */
export function RouteFields({ form, savedCertificate, proxyKept }: Props): ReactElement {
  const { t, i18n } = useTranslation('connection');
  const { certificate, authorities, proxyUrl } = form.values;
  const [unfolded, setUnfolded] = useState(Boolean(certificate || authorities || proxyUrl));
  const open = unfolded || Boolean(form.input('certificate').error || form.input('proxyPassword').error);
  const noProxy = proxyUrl.trim() === '';
  return (
    <div>
      <Button
        variant="subtle"
        size="compact-sm"
        aria-expanded={open}
        leftSection={open ? <IconChevronDown size={16} /> : <IconChevronRight size={16} />}
        onClick={() => setUnfolded(!open)}
      >
        {t('advanced')}
      </Button>
      <SimpleGrid
        cols={3}
        spacing="xs"
        mt={4}
        display={open ? undefined : 'none'}
        onFocus={() => setUnfolded(true)}
      >
        <KeyFileInput
          form={form}
          name="certificate"
          label={t('certificate')}
          placeholder={t('certificateHint')}
        />
        {certificate === KEPT && savedCertificate ? (
          <Text size="xs" mt="lg" style={{ overflowWrap: 'anywhere' }}>
            {t('validTo', {
              subject: savedCertificate.subject,
              date: new Date(savedCertificate.validTo).toLocaleDateString(i18n.language, {
                dateStyle: 'medium',
              }),
            })}
          </Text>
        ) : (
          <SecretInput
            label={t('certificatePassword')}
            disabled={certificate === ''}
            {...form.input('certificatePassword')}
          />
        )}
        <KeyFileInput form={form} name="authorities" label={t('authority')} />
        <TextInput
          label={t('proxy')}
          placeholder="proxy.example:8080"
          spellCheck={false}
          {...form.input('proxyUrl')}
        />
        <TextInput
          label={t('proxyUser')}
          autoComplete="off"
          disabled={noProxy}
          {...form.input('proxyUser')}
        />
        <SecretInput
          label={t('proxyPassword')}
          kept={proxyKept}
          disabled={noProxy}
          {...form.input('proxyPassword')}
        />
      </SimpleGrid>
    </div>
  );
}
