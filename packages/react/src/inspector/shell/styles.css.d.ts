/** The text of styles.css, which the build inlines. */
declare const text: string
export default text
