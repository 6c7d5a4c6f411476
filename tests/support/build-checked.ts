import { execFileSync } from 'node:child_process';

export default function buildCheckedKernels() {
  execFileSync(process.execPath, ['tools/kernels.js', '--checked'], { stdio: 'inherit' });
}
