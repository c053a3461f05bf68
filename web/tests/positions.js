// Positions that several tests use.

/** Only `credit`, then `run s1`, wins. */
export const ONE_SHORT = `turn = "runner"
[runner]
points = 5
clicks = 2
credits = 2
rig = ["Cleaver"]
[[corp.remote]]
ice = ["Palisade"]
root = ["Offworld Office"]`;

/** One run, and two remotes that look alike. */
export const GUESS = `turn = "runner"
[runner]
points = 5
clicks = 1
[corp]
unseen = ["Offworld Office", "Regolith Mining License"]
[[corp.remote]]
root = ["?"]
[[corp.remote]]
root = ["?"]`;

/** R&D runs out within the question, so no bound refutes the win, and showing it takes every line of 150 turns. */
export const ENDLESS = {
  turn: "runner",
  question: { within: 200 },
  runner: { credits: 5, stack: ["9x Sure Gamble", "9x Jailbreak", "9x Cleaver", "9x Carmen", "9x Unity"] },
  corp: {
    credits: 5,
    unseen: ["99x Palisade", "99x Hedge Fund", "99x Nico Campaign"],
    hq: { cards: ["5x ?"] },
    rd: { cards: ["150x ?"] },
  },
};
