customElements.define(
  'time-ago',
  class extends HTMLElement {
    static observedAttributes = ['instant'];
    // React leaves a shadow root alone.
    text = this.attachShadow({ mode: 'open' });

    connectedCallback() {
      this.timer = setInterval(() => this.attributeChangedCallback(), 1000);
    }

    disconnectedCallback() {
      clearInterval(this.timer);
    }

    attributeChangedCallback() {
      const age = Math.max(0, Date.now() - Date.parse(this.getAttribute('instant'))) / 1000;
      const [unit, size] = age < 120 ? ['second', 1] : age < 7200 ? ['minute', 60] : ['hour', 3600];
      const words = new Intl.RelativeTimeFormat(document.documentElement.lang);
      this.text.textContent = words.format(-Math.floor(age / size), unit);
    }
  },
);
