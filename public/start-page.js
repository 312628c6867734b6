// Tells Turbopack's runtime which modules start this page. See pages/_document.tsx.
(self.TURBOPACK = self.TURBOPACK || []).push(...JSON.parse(document.currentScript.dataset.entries));
