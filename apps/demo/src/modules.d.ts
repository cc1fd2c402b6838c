declare module "virtual:cities" {
  const csv: string;
  export default csv;
}
