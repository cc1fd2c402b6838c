import type { Choice } from "@primlink/core";
import { toPhrase } from "./phrases.js";
import { ask } from "./question.js";
import type { Claim } from "./reading.js";
import { doubt, type Listener } from "./remarks.js";

const RANKS = { sure: 2, likely: 1, possible: 0 } as const;

/**
 * The one place that decides between readings. It takes the strongest claim, and the earlier of two that are sure;
 * warns of a rival that is one step weaker; and asks where none is sure and two are likely.
 */
export function decide<Made extends Claim>(claims: readonly Made[], listener: Listener): Made {
  const [best, ...others] = claims.toSorted((a, b) => RANKS[b.strength] - RANKS[a.strength]);
  const peers = others.filter(({ strength }) => strength === best.strength);
  if (best.strength !== "sure" && peers.length > 0) {
    const open = [best, ...peers];
    throw ask({
      text: open.flatMap(({ reason }) => reason || []).join(" "),
      choices: open.flatMap(({ choices }) => choices),
    });
  }
  for (const { strength, reason, choices } of others) {
    if (reason && RANKS[strength] >= RANKS[best.strength] - 1)
      doubt(listener, "OTHER_READING", {
        text: `${reason} The file was read as ${toPhrase(best.choices[0].title)}.`,
        choices,
      });
  }
  return best;
}

/** The claim of a reading that needs no evidence, such as a table's. It is likely until a rival is too. */
export function byDefault(choice: Choice): Claim {
  return { strength: "likely", reason: "", choices: [choice] };
}

/** Weighs a reading that is under way against evidence that came to light in it. */
export function decideAgainst(taken: Choice, rival: Claim | undefined, listener: Listener): void {
  if (rival) decide([rival, byDefault(taken)], listener);
}
