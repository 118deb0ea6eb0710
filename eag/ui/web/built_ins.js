// Part of the first HTML: it gives an older browser the built-ins that the later scripts call.
{
  /**
   * What a browser has is left alone, and `for…in` sees nothing that is added.
   * @param {object} owner
   * @param {Record<string, Function>} methods
   */
  const supply = (owner, methods) => {
    for (const [name, value] of Object.entries(methods)) {
      if (name in owner) continue;
      Object.defineProperty(owner, name, { value, writable: true, configurable: true });
    }
  };

  /** @typedef {(value: any, index: number) => any} Callback */

  // All eleven are here, as no search of the scripts can tell their names from an array's.
  /** @type {Record<string, Function> & ThisType<IterableIterator<unknown>>} */
  const iteratorHelpers = {
    toArray() {
      return [...this];
    },
    /** @param {Callback} change */
    *map(change) {
      let index = 0;
      for (const value of this) yield change(value, index++);
    },
    /** @param {Callback} expand */
    *flatMap(expand) {
      let index = 0;
      for (const value of this) yield* expand(value, index++);
    },
    /** @param {Callback} isWanted */
    *filter(isWanted) {
      let index = 0;
      for (const value of this) if (isWanted(value, index++)) yield value;
    },
    /** @param {number} count */
    *take(count) {
      if (count < 1) return;
      let taken = 0;
      for (const value of this) {
        yield value;
        taken++;
        if (taken >= Math.trunc(count)) return;
      }
    },
    /** @param {number} count */
    *drop(count) {
      let index = 0;
      for (const value of this) if (index++ >= Math.trunc(count)) yield value;
    },
    /** @param {Callback} visit */
    forEach(visit) {
      let index = 0;
      for (const value of this) visit(value, index++);
    },
    /** @param {Callback} isWanted */
    find(isWanted) {
      let index = 0;
      for (const value of this) if (isWanted(value, index++)) return value;
    },
    /** @param {Callback} holds */
    some(holds) {
      let index = 0;
      for (const value of this) if (holds(value, index++)) return true;
      return false;
    },
    /** @param {Callback} holds */
    every(holds) {
      let index = 0;
      for (const value of this) if (!holds(value, index++)) return false;
      return true;
    },
    /**
     * @param {(sum: any, value: any, index: number) => any} add
     * @param {[unknown]} start which is empty if the first value is the start
     */
    reduce(add, ...start) {
      return [...this].reduce((sum, value, index) => add(sum, value, index), ...start);
    },
  };
  const arrayIterators = Object.getPrototypeOf([].values());
  const allIterators = Object.getPrototypeOf(arrayIterators);
  supply(allIterators, iteratorHelpers);

  supply(Promise, {
    withResolvers() {
      const settlers = {};
      const promise = new Promise((resolve, reject) => {
        Object.assign(settlers, { resolve, reject });
      });
      return { promise, ...settlers };
    },
  });

  supply(AbortSignal, {
    /** @param {number} ms */
    timeout(ms) {
      const controller = new AbortController();
      setTimeout(() => controller.abort(new DOMException("It timed out.", "TimeoutError")), ms);
      return controller.signal;
    },
  });
}
