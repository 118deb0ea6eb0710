// The browser's storage. What local storage refuses, as it is forbidden or full, lasts until a reload.

/** @type {Map<string, string>} */
const refused = new Map();

/** @param {string} name */
export function recall(name) {
  try {
    return refused.get(name) ?? localStorage.getItem(name) ?? "";
  } catch {
    return refused.get(name) ?? "";
  }
}

/**
 * Returns whether the browser has stored it.
 * @param {string} name
 * @param {string} value empty to forget it
 */
export function remember(name, value) {
  try {
    if (value) localStorage.setItem(name, value);
    else localStorage.removeItem(name);
    refused.delete(name);
    return true;
  } catch {
    refused.set(name, value);
    return false;
  }
}

/** @param {string} prefix */
export function namesFrom(prefix) {
  const names = new Set(refused.keys());
  try {
    for (const name of Object.keys(localStorage)) names.add(name);
  } catch {
    // Then there are only those in memory.
  }
  return [...names].filter((name) => name.startsWith(prefix) && recall(name));
}

/**
 * From the storage that is this tab's own.
 * @param {string} name
 */
export function recallInTab(name) {
  try {
    return sessionStorage.getItem(name) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {string} name
 * @param {string} value empty to forget it
 */
export function rememberInTab(name, value) {
  try {
    if (value) sessionStorage.setItem(name, value);
    else sessionStorage.removeItem(name);
  } catch {
    // Then it does not outlast a reload.
  }
}
