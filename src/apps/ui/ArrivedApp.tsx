import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { readAppFile } from '../../core/app-file/read.ts';
import { AppWarning } from './AppImport.tsx';
import { Code } from './Code.tsx';
import { PermissionList } from './PermissionList.tsx';

/** The review of an app that has come from another device. */
export function ArrivedApp({ file }: { file: string }): VNode {
  const { manifest, code } = useMemo(() => readAppFile(file), [file]);
  return (
    <>
      <AppWarning />
      <PermissionList permissions={manifest} />
      <Code code={code} />
    </>
  );
}
