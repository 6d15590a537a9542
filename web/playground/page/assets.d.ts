declare module "*.pip" {
  const text: string;
  export default text;
}
