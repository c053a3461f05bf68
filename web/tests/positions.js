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

/** A plan is soon found, but there are too many ways to spend the clicks for the odds to be settled. */
export const WIDE = `turn = "runner"
[runner]
points = 5
clicks = 12
credits = 9
stack = ["30x ?"]
unseen = ["5x Jailbreak", "5x Cleaver", "5x Carmen", "5x Unity", "5x Conduit", "5x Overclock"]
[corp]
credits = 30
unseen = ["4x Offworld Office", "9x Palisade", "9x Tithe", "9x Whitespace", "9x Karunā", "9x Nico Campaign"]
hq = { cards = ["5x ?"], ice = ["?", "?"] }
rd = { cards = ["30x ?"], ice = ["?", "?"] }`;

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
