import styles from './prose.module.scss';

/** `html` must come from `renderMarkdown`, which escapes whatever a user typed. */
export function Prose({ html }: { html: string }) {
  return <div className={styles.prose} dangerouslySetInnerHTML={{ __html: html }} />;
}
