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

/** A late Standard game, with more on the table than most have. */
export const FULL = `turn = "runner"
[runner]
identity = "Zahya Sadeghi: Versatile Smuggler"
credits = 9
tags = 1
scored = ["Offworld Office", "Send a Message"]
unseen = ["3x Sure Gamble", "3x Jailbreak", "3x Overclock", "3x Tread Lightly", "3x Mutual Favor", "2x Unity"]
grip = ["Sure Gamble", "Jailbreak", "Tread Lightly", "Mutual Favor", "Curupira"]
stack = ["17x ?"]
heap = ["Overclock", "Creative Commission", "VRcation", "Wildcat Strike", "Mayfly", "Fermenter", "Conduit"]
rig = [
  "Cleaver", "Carmen", "Shibboleth", { card = "Leech", virus = 2 }, "Pennyshaver", "Docklands Pass",
  { card = "Red Team", credits = 6 }, { card = "Telework Contract", credits = 3 }, "Verbal Plasticity",
  "Smartware Distributor",
]
this_turn.successful_runs = ["hq"]
[corp]
identity = "Haas-Bioroid: Precision Design"
credits = 11
scored = ["Luminal Transubstantiation", "Offworld Office"]
unseen = [
  "3x Hedge Fund", "2x Seamless Launch", "2x Palisade", "2x Whitespace", "2x Ansel 1.0", "Tithe", "Drafter",
  "2x Send a Message", "Offworld Office", "2x Manegarm Skunkworks", "2x Spin Doctor", "Sprint", "Funhouse",
]
hq = { cards = ["Hedge Fund", "Sprint", "3x ?"], ice = ["?", "Brân 1.0", "Karunā"], root = ["Anoetic Void"] }
rd = { cards = ["14x ?"], ice = ["Ansel 1.0", "Drafter", "Whitespace"] }
archives.cards = ["Hedge Fund", "Government Subsidy", "Seamless Launch", "Sprint", "Tithe", "Diviner"]
archives.ice = ["Tithe"]
remote = [
  { ice = ["?", "Funhouse", "Palisade"], root = [{ card = "?", advancement = 2 }, "Manegarm Skunkworks"] },
  { root = [{ card = "Nico Campaign", credits = 6 }] },
  { root = [{ card = "Regolith Mining License", credits = 9 }] },
  { root = ["Spin Doctor"] },
  { ice = ["Diviner"], root = ["Urtica Cipher"] },
]`;

/** The only agenda is in Server 4001. */
export const VAST = {
  title: "Vast",
  turn: "runner",
  runner: { points: 5, clicks: 1 },
  corp: {
    remote: Array.from({ length: 5000 }, (_, index) => ({
      root: [index === 4000 ? "Offworld Office" : "Urtica Cipher"],
    })),
  },
};
