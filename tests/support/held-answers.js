/** Runs in the page: the workers' answers to `method` wait in `heldAnswers` until the test lets them through. */
export function holdAnswersTo(method) {
  globalThis.heldAnswers = [];
  globalThis.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', (event) => {
        if (!event.isTrusted || !this.isHeld || event.data.kind !== 'result') return;
        event.stopImmediatePropagation();
        globalThis.heldAnswers.push(() => this.dispatchEvent(new MessageEvent('message', { data: event.data })));
      });
    }

    postMessage(call) {
      this.isHeld = call.method === method;
      super.postMessage(call);
    }
  };
}
