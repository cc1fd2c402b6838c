import type { Definition } from "@primlink/core";
import { OptionFields } from "@primlink/views";
import type { Settings } from "../settings.js";
import { reviseSoon } from "../workbench.js";

/** The fields of a metric or a reader. The request has their values as `name.option`. */
export function PartOptions({
  definition,
  settings: { options },
}: {
  readonly definition: Definition;
  readonly settings: Settings;
}) {
  const { name, options: specs = {} } = definition;
  const values = Object.fromEntries(
    Object.keys(specs).map((option) => [option, options?.[`${name}.${option}`]]),
  );
  const set = (option: string, value: unknown) =>
    reviseSoon({ options: { ...options, [`${name}.${option}`]: value } });
  return <OptionFields {...{ specs, values }} onChange={set} />;
}
