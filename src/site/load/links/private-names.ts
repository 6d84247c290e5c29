import { BIBLIOGRAPHY_ENDING } from '../sources.js';

/** Files that no field may publish, by their names: they are no part of a paper, and often hold secrets or notes. */
const PRIVATE_NAMES: Readonly<Record<string, RegExp>> = {
  'an editor’s backup': /~$|^#.*#$|^~\$|\.(?:bak|backup|bkp?|old|orig|save|sw[op]|te?mp)[-_.\d]*(?:\.gz|\.zip)?$/i,
  'a copy of a bibliography': new RegExp(
    String.raw`${BIBLIOGRAPHY_ENDING}[^a-z](?!(?:html?|pdf)$)|[-_. ](?:bak|backup|old|orig)[-_.\d]*${BIBLIOGRAPHY_ENDING}$`,
    'i',
  ),
  'a reference manager’s database': /^(?:zotero|better-bibtex)\b.*\.sqlite|\.enlx?$/i,
  'a key or a store of keys':
    /\.(?:pem|p8|p12|pfx|ppk|jks|keystore|keytab|kdbx?|gpg|ovpn)$|^id_(?:rsa|dsa|ecdsa|ed25519)/i,
  'an environment file': /\.env(?:rc)?$|\.env\.(?!pdf$)\w+$|^env(?:\.(?:sh|txt|local|json))?$/i,
  'a config file by its format': /\.(?:ya?ml|toml|ini|cfg|cnf|conf|config|properties|tfvars|tfstate)$/i,
  'a config file by its name':
    /(?:^|[-_.])(?:config|settings)(?:\.\w+)?\.(?:json|[cm]?[jt]s|php|py|rb|sh|xml)$|^(?:config|package(?:-lock)?\.json)$/i,
  'a file of secrets':
    /(?:^|[-_.])(?:secrets?|credentials?|passwords?|api[-_]?keys?|service[-_]account)(?:_[\w.-]*)?\.(?:json|txt)$|^(?:secrets?|credentials|tokens?|(?:ht)?passwd|netrc)(?:\.(?:json|txt|sh|py|js))?$/i,
};

export const isPrivateName = (name: string): boolean => Object.values(PRIVATE_NAMES).some((kind) => kind.test(name));
