import { BIBLIOGRAPHY_ENDING } from '../sources.js';

/**
 * The names of files that a link must never publish. They are not part of a paper, and often hold secrets or private
 * notes.
 */
const PRIVATE_NAMES: readonly RegExp[] = [
  // A text editor's backup
  /~$|^#.*#$|^~\$|\.(?:bak|backup|bkp?|old|orig|save|sw[op]|te?mp)[-_.\d]*(?:\.gz|\.zip)?$/i,
  // A copy of a bibliography
  new RegExp(
    String.raw`${BIBLIOGRAPHY_ENDING}[^a-z](?!(?:html?|pdf)$)|[-_. ](?:bak|backup|old|orig)[-_.\d]*${BIBLIOGRAPHY_ENDING}$`,
    'i',
  ),
  // A reference manager's database
  /^(?:zotero|better-bibtex)\b.*\.sqlite|\.enlx?$/i,
  // A key or a store of keys
  /\.(?:pem|p8|p12|pfx|ppk|jks|keystore|keytab|kdbx?|gpg|ovpn)$|^id_(?:rsa|dsa|ecdsa|ed25519)/i,
  // An environment file
  /\.env(?:rc)?$|\.env\.(?!pdf$)\w+$|^env(?:\.(?:sh|txt|local|json))?$/i,
  // A config file by its format
  /\.(?:ya?ml|toml|ini|cfg|cnf|conf|config|properties|tfvars|tfstate)$/i,
  // A config file by its name
  /(?:^|[-_.])(?:config|settings)(?:\.\w+)?\.(?:json|[cm]?[jt]s|php|py|rb|sh|xml)$|^(?:config|package(?:-lock)?\.json)$/i,
  // A file of secrets
  /(?:^|[-_.])(?:secrets?|credentials?|passwords?|api[-_]?keys?|service[-_]account)(?:_[\w.-]*)?\.(?:json|txt)$|^(?:secrets?|credentials|tokens?|(?:ht)?passwd|netrc)(?:\.(?:json|txt|sh|py|js))?$/i,
];

export const isPrivateName = (name: string): boolean => PRIVATE_NAMES.some((pattern) => pattern.test(name));
