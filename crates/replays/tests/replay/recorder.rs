//! Plays a game by hand and records it in the site's format.

use netmate_cards::pool;
use netmate_replays::Replay;
use netmate_rules::Types;
use serde_json::{Value, json};

pub const HQ: &str = "/corp/hand";
pub const ARCHIVES: &str = "/corp/discard";
pub const GRIP: &str = "/runner/hand";
pub const HEAP: &str = "/runner/discard";
pub const PROGRAMS: &str = "/runner/rig/program";
pub const ICE: &str = "/corp/servers/remote1/ices";
pub const ROOT: &str = "/corp/servers/remote1/content";

pub struct Recorder {
    pub state: Value,
    pub states: Vec<Value>,
    cids: u32,
}

impl Recorder {
    pub fn new(hq: &[&str], grip: &[&str]) -> Recorder {
        let player = |name: &str, deck: u64| {
            json!({"user": {"username": name}, "credit": 5, "click": 0, "agenda-point": 0,
                "agenda-point-req": 7, "deck-count": deck, "deck": [], "hand": [], "discard": [], "scored": []})
        };
        let state = json!({"turn": 0, "active-player": "runner", "end-turn": true, "log": [],
            "corp": player("corp", 45), "runner": player("runner", 40)});
        let mut game = Recorder { state, states: Vec::new(), cids: 0 };
        game.identity("corp", "Weyland Consortium: Built to Last");
        game.identity("runner", "The Catalyst: Convention Breaker");
        hq.iter().for_each(|title| game.draw("corp", title));
        grip.iter().for_each(|title| game.draw("runner", title));
        game
    }

    pub fn card(&mut self, title: &str) -> Value {
        self.cids += 1;
        json!({"cid": format!("card-{}", self.cids), "title": title})
    }

    pub fn identity(&mut self, side: &str, title: &str) {
        self.state[side]["identity"] = self.card(title);
    }

    /// Makes the path if it is missing.
    pub fn at(&mut self, path: &str) -> &mut Value {
        path.split('/').skip(1).fold(&mut self.state, |value, key| match key.parse::<usize>() {
            Ok(index) => &mut value[index],
            Err(_) => &mut value[key],
        })
    }

    pub fn add(&mut self, path: &str, amount: i64) {
        *self.at(path) = json!(self.at(path).as_i64().unwrap_or(0) + amount);
    }

    pub fn put(&mut self, path: &str, card: Value) {
        match self.at(path) {
            Value::Array(cards) => cards.push(card),
            empty => *empty = json!([card]),
        }
    }

    pub fn take(&mut self, path: &str, title: &str) -> Value {
        let cards = self.at(path).as_array_mut().unwrap();
        cards.remove(cards.iter().position(|card| card["title"] == title).unwrap())
    }

    /// Puts a card from the deck into play, with these further fields.
    pub fn place(&mut self, path: &str, title: &str, fields: Value) {
        let card = with(self.card(title), fields);
        let side = pool().def(pool().titled(title).unwrap()).side.unwrap().to_string().to_lowercase();
        self.add(&format!("/{side}/deck-count"), -1);
        self.put(path, card);
    }

    pub fn draw(&mut self, side: &str, title: &str) {
        self.place(&format!("/{side}/hand"), title, json!({}));
    }

    pub fn install(&mut self, from: &str, title: &str, to: &str) {
        let card = self.take(from, title);
        self.put(to, with(card, json!({"installed": true})));
    }

    /// From play to a hand or discard pile, where it gets a new cid.
    pub fn retire(&mut self, from: &str, title: &str, to: &str, faceup: bool) {
        self.take(from, title);
        let card = with(self.card(title), json!({"seen": faceup}));
        self.put(to, card);
    }

    pub fn say(&mut self, line: &str) {
        self.put("/log", json!({"user": "__system__", "text": line}));
    }

    /// Ends a history entry, with these lines in the log.
    pub fn entry(&mut self, lines: &[&str]) {
        lines.iter().for_each(|line| self.say(line));
        self.states.push(self.state.clone());
    }

    pub fn prompt(&mut self, side: &str, text: &str, card: &Value, lines: &[&str]) {
        self.state[side]["prompt-state"] = json!({"msg": text, "card": card});
        self.entry(lines);
        self.state[side].as_object_mut().unwrap().remove("prompt-state");
    }

    /// Ends the turn and begins the next, with no entry yet for its start.
    fn hand_over(&mut self, side: &str, clicks: u64) {
        self.state["end-turn"] = json!(true);
        ["/corp/click", "/runner/click"].into_iter().for_each(|path| *self.at(path) = json!(0));
        self.entry(&[]);
        self.add("/turn", i64::from(side == "corp"));
        self.state["end-turn"] = json!(false);
        self.state["active-player"] = json!(side);
        self.state[side]["click"] = json!(clicks);
        self.say(&format!("{side} started their turn {}.", self.state["turn"]));
    }

    /// `begin` acts in the window before the action phase.
    pub fn turn_with(&mut self, side: &str, begin: impl FnOnce(&mut Recorder)) {
        self.hand_over(side, if side == "corp" { 3 } else { 4 });
        self.state[format!("{side}-phase-12")] = json!({"active": true});
        self.entry(&[]);
        begin(self);
        self.state.as_object_mut().unwrap().remove(&format!("{side}-phase-12"));
        self.entry(&[]);
    }

    pub fn corp_turn(&mut self, drawn: &str) {
        self.turn_with("corp", |game| game.draw("corp", drawn));
    }

    pub fn runner_turn(&mut self) {
        self.turn_with("runner", |_| {});
    }

    /// Spends a click, and ends the entry.
    pub fn act(&mut self, credits: i64, deed: &str) {
        let side = self.state["active-player"].as_str().unwrap().to_owned();
        self.add(&format!("/{side}/click"), -1);
        self.add(&format!("/{side}/credit"), credits);
        self.entry(&[&format!("{side} spends [Click] to {deed}.")]);
    }

    /// `server` is as the log names it.
    pub fn run(&mut self, server: &str) {
        let key = server.to_lowercase().replace("server ", "remote").replace('&', "");
        self.state["run"] = json!({"server": [key], "phase": "initiation"});
        self.act(0, &format!("make a run on {server}"));
    }

    pub fn breach(&mut self, server: &str) {
        self.run(server);
        self.state["run"]["phase"] = json!("success");
        self.say(&format!("runner breaches {server}."));
    }

    pub fn access(&mut self, path: &str) {
        let card = self.at(path).clone();
        self.show_access(&card, &format!("runner accesses {}.", card["title"].as_str().unwrap()));
    }

    pub fn access_in_rd(&mut self, title: &str) -> Value {
        let card = self.card(title);
        self.show_access(&card, "runner accesses an unseen card from R&D.");
        card
    }

    fn show_access(&mut self, card: &Value, line: &str) {
        self.prompt("runner", &format!("You accessed {}.", card["title"].as_str().unwrap()), card, &[line]);
    }

    /// The agenda goes to this side's score area.
    pub fn win_agenda(&mut self, side: &str, card: Value) {
        let def = pool().def(pool().titled(card["title"].as_str().unwrap()).unwrap());
        assert!(def.is(Types::AGENDA));
        self.add(&format!("/{side}/agenda-point"), def.points.unwrap());
        self.put(&format!("/{side}/scored"), json!({"cid": card["cid"], "title": def.title}));
        self.say(&format!("{side} {} {}.", if side == "corp" { "scores" } else { "steals" }, def.title));
    }

    pub fn steal_from_rd(&mut self, title: &str) {
        let card = self.access_in_rd(title);
        self.add("/corp/deck-count", -1);
        self.win_agenda("runner", card);
    }

    pub fn end_run(&mut self) {
        self.state["run"] = Value::Null;
        self.entry(&[]);
    }

    /// Goes back to the state of this entry, as the site does: the log stays.
    pub fn undo_to(&mut self, entry: usize) {
        let log = self.state["log"].take();
        self.state = with(self.states[entry].clone(), json!({"log": log}));
        self.entry(&["[!] Runner uses the undo-click command"]);
    }

    pub fn history(&self) -> Value {
        netmate_replays::record::history(&self.states).into()
    }

    pub fn file(&self) -> Value {
        let metadata = json!({"winner": self.state["winner"], "reason": self.state["reason"]});
        json!({"metadata": metadata, "history": self.history()})
    }

    pub fn replay(&self) -> Replay {
        read(&self.file())
    }
}

pub fn read(file: &Value) -> Replay {
    netmate_replays::read("game.json", file.to_string().as_bytes()).unwrap()
}

pub fn with(mut object: Value, fields: Value) -> Value {
    object.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    object
}
