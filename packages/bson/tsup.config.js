export { packageBuild as default } from '@ids/config/tsup';
