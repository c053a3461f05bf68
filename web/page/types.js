// What the server sends. Amounts that may pass 2^53 are strings, and are never made numbers.

/** @typedef {"corp" | "runner"} Side */
/** @typedef {"mate" | "no_mate" | "unknown"} Verdict */
/**
 * Whether the user can force a win or, in a defence, can be sure to leave the opponent none.
 * @typedef {Verdict | "held" | "broken"} Standing
 */

/**
 * A position, or a part of one, in the keys of its file.
 * @typedef {string | number | boolean | undefined | Keys | Values} Value
 * @typedef {{ [key: string]: Value }} Keys
 * @typedef {Value[]} Values
 */

/**
 * @typedef {{ name?: string, cause: string, fix?: string | null, path?: string | null,
 *   line?: number | null, column?: number | null, retry?: () => unknown }} Fault
 * @typedef {{ name: string, base64: string }} Upload
 * @typedef {{ construction: string, numbers: Upload }} Reduction
 * @typedef {{ parts: string[][], sum: string }} Partition
 * @typedef {{ nodes: number, odds: Odds | null, done: number, parts: number,
 *   news?: import("./review/types.js").Turn[] }} Progress
 */

/**
 * @typedef {{ type: string | null, subtypes: string[], faction: string | null, cost: number | null,
 *   strength: string | null, memory: number | null, trash_cost: number | null,
 *   requirement: number | null, points: number | null }} Face
 * @typedef {Face & { title: string, key: string, side: Side | null, supported: boolean, summary: string,
 *   does: string[], homes: string[], installed_faceup: boolean,
 *   fills: "ice" | "remote" | "any_root" | "some_roots" | null }} Definition
 * @typedef {{ name: string, grade: string, theme: string, side: Side, defends: boolean, within: number,
 *   position: Keys }} Puzzle
 * @typedef {{ name: string, summary: string, problem: string }} Construction
 * @typedef {{ cards: Definition[], puzzles: Puzzle[], constructions: Construction[],
 *   themes: { name: string, summary: string }[], opened: Keys | null, warnings: Fault[] | null }} Catalogue
 */

/**
 * @typedef {Face & { title: string | null, count: string, place: string, subroutines: string | null,
 *   counters: { name: string, count: string }[], installed: boolean, faceup: boolean, flipped: boolean,
 *   shuffled: boolean, current: boolean, hosted: Card[], chosen: string | null, marks: string[],
 *   history: string[], number?: string, isAlone?: boolean }} Card
 * @typedef {{ identity: Card | null, credits: string, clicks: string, points: string, hand: Card[],
 *   deck: Card[], discard: Card[], scored: Card[], playing: Card[], set_aside: Card[], removed: Card[],
 *   goal: string, hand_size: string, next_clicks: string, lingering: { source: string, text: string }[] }} Player
 * @typedef {{ name: string, place: string, ice: Card[], root: Card[] }} Server
 * @typedef {{ server: string, position: number | null, bad_publicity_credits: string }} Run
 * @typedef {{ turn: Side, asker?: Side, points_to_win: string, corp: Player, runner: Player, bad_publicity: string,
 *   tags: string, core_damage: string, link?: number, memory_used?: string, memory_limit?: string,
 *   servers: Server[], rig: Card[], run: Run | null, mark: string | null,
 *   history: { when: string, facts: string[] }[] }} Board
 */

/**
 * @typedef {{ text: string, percent: number, high_percent: number }} Odds
 * @typedef {{ parts: { labels: string[], cases?: { when: string[], part: number }[],
 *   end?: "win" | "loss" | "no_win" | "cut" }[] }} PlanTree
 * @typedef {{ text: string, label: string, card?: { place: string, title: string | null } | null,
 *   server?: string | null, range?: { least: string, most: string } | null, verdict?: Verdict,
 *   verified?: boolean | null, side?: Side | null, amount?: string | null,
 *   odds?: Odds | null, idle?: boolean, rest?: string[] }} Offer
 * @typedef {{ text: string, amount?: string, rest?: string[] }} Attempt
 * @typedef {{ board: Board, status: "asker" | "opponent" | "chance" | "won" | "lost", mover: Side | null,
 *   question: string, offers: Offer[], rearrange: boolean,
 *   subroutines: { text: string, left: string }[] }} Frame
 * @typedef {{ side: Side, text: string,
 *   steps: { label: string, side: Side | null, pass: boolean }[] }} Passage
 */

/**
 * @typedef {{ board: Board, toml: string, unsupported: string[], warnings: Fault[],
 *   fault: Fault | null }} Checked
 * @typedef {{ position: Keys, warnings: Fault[] } | { fault: Fault, text: string }} Opened
 * @typedef {{ frame: Frame, steps: string[], passages: Passage[], at: number }} Line
 * @typedef {{ verified?: boolean | null, own_fault?: string | null }} SelfCheck
 * @typedef {SelfCheck & { verdict: Verdict, side: Side, turns: number, odds: Odds | null, plan: string[] | null,
 *   steps: string[], moves: Offer[], limit: string | null, stats: { nodes: number, seconds: number },
 *   whole_plan: PlanTree | null, partition: Partition | null }} Solved
 * @typedef {SelfCheck & { frame: Frame, steps: string[], passages: Passage[], standing: Standing,
 *   hint: Offer | null, refutation: { steps: string[], passages: Passage[] } | null,
 *   partition: Partition | null }} Played
 */

/**
 * One of the page's tabs.
 * @typedef {object} Mode
 * @property {string} name
 * @property {() => { board?: Node | null, panel: Node }} view Starts the requests that it lacks.
 * @property {(event: KeyboardEvent) => (() => void) | undefined} [shortcut]
 * @property {() => void} [leave]
 */

export {};
