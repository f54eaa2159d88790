// The runner's bundler loads these as text.
declare module '*.rb' {
  const text: string;
  export default text;
}

declare module '*.py' {
  const text: string;
  export default text;
}

declare module '*/island.css' {
  const text: string;
  export default text;
}
