use crate::table::*;

#[test]
fn haas_bioroid_stronger_together() {
    let t = facing(r#""Brân 1.0", "Ice Wall""#, r#"corp.identity = "Haas-Bioroid: Stronger Together""#);
    assert_eq!((t.strength_of("Brân 1.0"), t.strength_of("Ice Wall")), (7, 1));
}

#[test]
fn nisei_division_the_next_generation() {
    let t = facing(
        "Snowflake",
        r#"corp.identity = "Nisei Division: The Next Generation"
        corp.credits = 2
        runner.credits = 2"#,
    );
    assert_eq!(t.then("run hq; bid 0; bid 0").credits(Corp), 3);
    assert_eq!(t.then("run hq; bid 0; bid 2").credits(Corp), 1);
}

#[test]
fn weyland_consortium_building_a_better_world() {
    let mut t = corp_turn(
        r#"corp.identity = "Weyland Consortium: Building a Better World"
        corp.credits = 5
        corp.hq.cards = ["Hedge Fund", "Biotic Labor"]"#,
    );
    assert_eq!(t.play("play Hedge Fund").credits(Corp), 10);
    assert_eq!(t.play("play Biotic Labor").credits(Corp), 6);
}

#[test]
fn mandatory_seed_replacement() {
    let mut t = scoring(
        "Mandatory Seed Replacement",
        r#"corp.hq.ice = ["Enigma", "Ice Wall"]
        corp.rd.ice = [{ card = "Archer", rezzed = false }]"#,
    );
    assert!(!t.can("arrange hq = hq.ice1 | rd = rd.ice1 hq.ice2"), "each server keeps its number of ice");
    t.play("arrange hq = rd.ice1 hq.ice1 | rd = hq.ice2");
    assert_eq!(t.ice_titles(Server::HQ), ["Archer", "Enigma"]);
    assert_eq!(t.ice_titles(Server::RD), ["Ice Wall"]);
    assert!(!t.faceup("Archer"));
}

#[test]
fn medical_breakthrough() {
    let mut t = corp_turn(
        r#"corp.credits = 1
        runner.scored = ["Medical Breakthrough"]
        corp.remote = [
            { root = [{ card = "Medical Breakthrough", advancement = 2 }] },
            { root = [{ card = "Medical Breakthrough", advancement = 2 }] },
            { root = [{ card = "Offworld Office", advancement = 3 }] },
        ]"#,
    );
    assert!(!t.can("score s1.root1"));
    t.play("advance s1.root1; score s1.root1; score s2.root1");
    assert_eq!(t.points(Corp), 4);
    assert!(!t.can("score Offworld Office"));
}

#[test]
fn priority_requisition() {
    let t = scoring("Priority Requisition", r#"corp.hq.ice = [{ card = "Archer", rezzed = false }]"#);
    assert!(!t.then("no").faceup("Archer"));
    let t = t.then("pick Archer");
    assert!(t.faceup("Archer"));
    assert_eq!(t.points(Corp), 3, "nothing is forfeited");
}

#[test]
fn dedicated_response_team() {
    let table = |tags| {
        runner_turn(&format!(
            r#"runner = {{ tags = {tags}, credits = 3, grip = ["3x Blank"] }}
        corp.remote = [{{ root = ["Dedicated Response Team"] }}]"#
        ))
    };
    assert_eq!(table(0).play("run hq").size(Grip), 3);
    assert_eq!(table(1).play("run hq").size(Grip), 1);
    assert_eq!(table(1).play("run hq; jack out").size(Grip), 3);
    assert_eq!(table(1).play("run s1; trash").size(Grip), 3, "it is gone before the run ends");
}

#[test]
fn mental_health_clinic() {
    let t = runner_turn(
        r#"runner = { credits = 3, grip = ["6x Blank"] }
        corp.remote = [{ root = ["Mental Health Clinic"] }]"#,
    );
    let after = |script| {
        let mut t = t.then(script);
        t.end_turn();
        (t.size(Grip), t.credits(Corp))
    };
    assert_eq!(after("run s1"), (6, 1));
    assert_eq!(after("run s1; trash"), (5, 0));
}

#[test]
fn news_team() {
    let t = runner_turn(
        r#"corp.rd.cards = ["News Team"]
        corp.archives.cards = ["News Team"]"#,
    );
    let tagged = t.then("run rd; choose 1");
    assert_eq!((tagged.tags(), tagged.points(Runner)), (2, 0));
    assert!(tagged.saw(Corp, "News Team"));
    let shamed = t.then("run archives; choose 2");
    assert_eq!((shamed.tags(), shamed.points(Runner), shamed.size(Archives)), (0, -1, 0));
}

#[test]
fn reversed_accounts() {
    let mut t = corp_turn(
        r#"runner.credits = 9
        corp = { credits = 1, remote = [{ root = [{ card = "Reversed Accounts", advancement = 1 }] }] }"#,
    );
    t.play("advance Reversed Accounts; use Reversed Accounts");
    assert_eq!((t.credits(Runner), t.clicks(Corp), t.zone_of("Reversed Accounts")), (1, 1, Archives));
}

#[test]
fn ronin() {
    let mut t = corp_turn(
        r#"runner.grip = ["4x Blank"]
        corp = { credits = 1, remote = [{ root = [{ card = "Ronin", advancement = 3 }] }] }"#,
    );
    assert!(!t.can("use Ronin"));
    t.play("advance Ronin; use Ronin");
    assert_eq!((t.size(Grip), t.clicks(Corp), t.zone_of("Ronin")), (1, 1, Archives));
}

#[test]
fn tenma_line() {
    let mut t = corp_turn(
        r#"corp.remote = [{ root = ["Tenma Line"], ice = ["Enigma"] }]
        corp.hq.ice = ["Ice Wall", "Archer"]"#,
    );
    t.play("use Tenma Line; pick Enigma; pick Archer");
    assert_eq!(t.ice_titles(Server::HQ), ["Ice Wall", "Enigma"]);
    assert_eq!((t.place("Archer").as_str(), t.clicks(Corp)), ("s1.ice1", 2));
}

#[test]
fn k_p_lynn() {
    let t = runner_turn(
        r#"corp.hq = { root = ["K. P. Lynn"], ice = ["2x Tithe"] }
        runner.grip = ["2x Blank"]"#,
    );
    let tagged = t.then("run hq; choose 1");
    assert_eq!((tagged.tags(), tagged.got_in(), tagged.size(Grip)), (1, true, 0));
    let stopped = t.then("run hq; choose 2");
    assert_eq!((stopped.tags(), stopped.got_in()), (0, false));
    let mut bare = runner_turn(r#"corp.hq.root = ["K. P. Lynn"]"#);
    assert!(bare.play("run hq").got_in(), "with no ice, none is passed");
}

#[test]
fn navi_mumbai_city_grid() {
    let t = runner_turn(
        r#"corp.hq = { root = ["Navi Mumbai City Grid"], ice = ["Brân 1.0", "Ice Wall"] }
        corp.rd.ice = ["Ice Wall"]
        runner = { credits = 1, rig = ["Corroder", { card = "Datasucker", virus = 1 }] }"#,
    );
    assert!(!t.can("run hq; use Datasucker"));
    assert!(t.can("run hq; boost Corroder"));
    assert!(t.can("run hq; break 2 with Brân 1.0"));
    assert!(t.can("run rd; use Datasucker"));
}

#[test]
fn strongbox() {
    let table = |clicks| {
        runner_turn(&format!(
            r#"runner = {{ clicks = {clicks}, credits = 1 }}
        corp.remote = [{{ root = ["Strongbox", "Offworld Office"] }}]"#
        ))
    };
    let mut t = table(3);
    t.play("run s1; access Strongbox; trash; steal");
    assert_eq!((t.points(Runner), t.clicks(Runner)), (2, 1), "it persists");
    assert_eq!(table(3).play("run s1; access Offworld Office; no").points(Runner), 0);
    assert!(!table(1).can("run s1; access Offworld Office; steal"));
}

#[test]
fn strongbox_guards_the_cards_of_its_own_central() {
    let centrals = ["hq", "rd", "archives"];
    for guarded in centrals {
        for run in centrals {
            let mut t = runner_turn(&format!(
                r#"corp.{guarded}.root = ["Strongbox"]
                corp.{run}.cards = ["Offworld Office"]"#
            ));
            t.begin(&format!("run {run}"));
            t.play(if run == guarded { "access Strongbox; steal" } else { "" });
            let clicks = if run == guarded { 2 } else { 3 };
            assert_eq!((t.points(Runner), t.clicks(Runner)), (2, clicks), "in {guarded}, running {run}");
        }
    }
}

#[test]
fn archer() {
    let table = |scored| {
        facing(
            r#"{ card = "Archer", rezzed = false }"#,
            &format!(
                r#"corp.credits = 4
        corp.scored = [{scored}]
        runner.rig = ["Corroder", "Aurora", "Datasucker"]"#
            ),
        )
    };
    assert!(!table("").can("run hq; rez Archer"));
    let mut t = table(r#""Offworld Office""#);
    t.play("run hq; rez Archer; pick Corroder; pick Aurora");
    assert_eq!((t.points(Corp), t.credits(Corp), t.got_in()), (0, 2, false));
    assert_eq!(t.titles(Rig), ["Datasucker"]);
}

#[test]
fn enigma() {
    let mut t = facing("Enigma", "");
    t.play("run hq");
    assert_eq!((t.clicks(Runner), t.got_in()), (2, false));
}

#[test]
fn ice_wall() {
    let mut t = corp_turn(r#"corp = { credits = 2, hq.ice = [{ card = "Ice Wall", rezzed = false }] }"#);
    assert_eq!(t.play("advance Ice Wall; advance Ice Wall").strength_of("Ice Wall"), 3);
    assert!(!facing("Ice Wall", "").play("run hq").got_in());
}

#[test]
fn snowflake() {
    let t = facing("Snowflake", "corp.credits = 1\nrunner.credits = 5");
    assert!(!t.can("run hq; bid 3") && !t.can("run hq; bid 2; bid 2"));
    let matched = t.then("run hq; bid 1; bid 1");
    assert_eq!((matched.got_in(), matched.credits(Runner), matched.credits(Corp)), (true, 4, 0));
    let missed = t.then("run hq; bid 2; bid 0");
    assert_eq!((missed.got_in(), missed.credits(Runner), missed.credits(Corp)), (false, 3, 1));
}

#[test]
fn wall_of_static() {
    let t = facing("Wall of Static", r#"runner = { credits = 2, rig = ["Corroder"] }"#);
    assert!(!t.then("run hq").got_in());
    assert!(t.then("run hq; boost Corroder; break 1 with Corroder").got_in());
}

#[test]
fn back_channels() {
    let mut t = corp_turn(
        r#"corp.hq = { cards = ["Back Channels"], root = ["Strongbox"] }
        corp.remote = [{ root = [{ card = "Offworld Office", advancement = 3 }, "K. P. Lynn"] }]"#,
    );
    assert!(!t.can("play Back Channels; pick Strongbox"));
    t.play("play Back Channels; pick Offworld Office");
    assert_eq!(
        (t.credits(Corp), t.zone_of("Offworld Office"), t.faceup("Offworld Office")),
        (9, Archives, false)
    );
}

#[test]
fn biotic_labor() {
    let mut t = corp_turn(r#"corp = { credits = 4, hq.cards = ["Biotic Labor"] }"#);
    t.play("play Biotic Labor");
    assert_eq!((t.credits(Corp), t.clicks(Corp)), (0, 4));
}

#[test]
fn fast_track() {
    let mut t = corp_turn(
        r#"corp.hq.cards = ["Fast Track"]
        corp.rd.cards = ["Enigma", "Offworld Office", "Hedge Fund"]"#,
    );
    assert!(!t.can("play Fast Track; pick Enigma"));
    assert!(t.then("play Fast Track; no").is_shuffled(Rd));
    t.play("play Fast Track; pick Offworld Office");
    assert_eq!(t.titles(Hq), ["Offworld Office"]);
    assert!(t.is_shuffled(Rd) && t.saw(Runner, "Offworld Office") && !t.saw(Runner, "Enigma"));
}

#[test]
fn scorched_earth() {
    let table = |tags| {
        corp_turn(&format!(
            r#"corp = {{ credits = 6, hq.cards = ["2x Scorched Earth"] }}
        runner = {{ tags = {tags}, grip = ["7x Blank"] }}"#
        ))
    };
    assert!(!table(0).can("play Scorched Earth"));
    let mut t = table(1);
    assert_eq!(t.play("play Scorched Earth").size(Grip), 3);
    assert_eq!(t.play("play Scorched Earth").winner(), Some((Corp, Flatline)));
}

#[test]
fn sea_source() {
    let table = |runs| {
        corp_turn(&format!(
            r#"corp = {{ credits = 3, hq.cards = ["SEA Source"] }}
        runner = {{ credits = 4, last_turn.successful_runs = [{runs}] }}"#
        ))
    };
    assert!(!table("").can("play SEA Source"));
    assert_eq!(table(r#""rd""#).play("play SEA Source; bid 0; bid 2").tags(), 1);
    assert_eq!(table(r#""rd""#).play("play SEA Source; bid 0; bid 3").tags(), 0);
}

#[test]
fn sub_boost() {
    let mut t = corp_turn(
        r#"corp.hq = { cards = ["2x Sub Boost"], ice = ["Tithe"] }
        corp.rd.ice = [{ card = "Enigma", rezzed = false }]
        runner = { credits = 4, rig = ["Corroder"], grip = ["Blank"] }"#,
    );
    t.play("play Sub Boost; play Sub Boost").end_turn();
    assert_eq!((t.conditions_on(t.find("Tithe")).len(), t.size(Archives)), (2, 0));
    let stopped = t.then("run hq; break 3 with Corroder");
    assert_eq!((stopped.got_in(), stopped.size(Grip)), (false, 0), "the printed subroutines come first");
    assert!(t.play("run hq; break 3 with Corroder x2").got_in());
}

#[test]
fn sub_boost_is_counted_not_listed() {
    let ice = r#"{ card = "Ice Wall", hosted = ["1000000000000x Sub Boost"] }"#;
    let mut t = facing(ice, r#"runner = { credits = 1000000000001, rig = ["Corroder"] }"#);
    t.play("run hq; break 1 with Corroder; break 2 with Corroder x1000000000000");
    assert_eq!((t.got_in(), t.credits(Runner)), (true, 0));
}

#[test]
fn jackson_howard() {
    let t = corp_turn(
        r#"corp.remote = [{ root = ["Jackson Howard"] }]
        corp.archives.cards = ["Ping", "Tithe", "Sprint", "Enigma"]"#,
    );
    let drawn = t.then("pass; use Jackson Howard");
    assert_eq!((drawn.size(Hq), drawn.clicks(Corp), drawn.zone_of("Jackson Howard")), (2, 2, Root));
    let spent = t.then("use Jackson Howard; pick Ping; pick Tithe; pick Sprint");
    assert_eq!((spent.titles(Archives), spent.size(Rd), spent.clicks(Corp)), (vec!["Enigma"], 13, 3));
    assert!(spent.is_shuffled(Rd) && spent.zone_of("Jackson Howard") == Removed);
    assert_eq!(t.then("use Jackson Howard; done").size(Archives), 4);
}

#[test]
fn snare() {
    let t = runner_turn(
        r#"runner.grip = ["4x Blank"]
        corp.credits = 4
        corp.hq.cards = ["Snare!"]
        corp.rd.cards = ["Snare!"]
        corp.archives.cards = ["Snare!"]
        corp.remote = [{ root = [{ card = "Snare!", rezzed = false }] }]"#,
    );
    for server in ["hq", "rd", "s1"] {
        let sprung = t.then(&format!("run {server}; pay"));
        assert_eq!((sprung.credits(Corp), sprung.tags(), sprung.size(Grip)), (0, 1, 1), "{server}");
    }
    assert_eq!(t.then("run hq; no; trash").size(Grip), 4);
    assert!(!t.can("run archives; pay"));
    assert!(!runner_turn("corp = { credits = 3, hq.cards = ['Snare!'] }").can("run hq; pay"));
    assert!(runner_turn("corp.rd.cards = ['Snare!']").play("run rd").saw(Corp, "Snare!"));
}

#[test]
fn ash_2x3zb9cy() {
    let t = runner_turn(
        r#"runner.credits = 7
        corp = { credits = 1, remote = [{ root = ["Offworld Office", "Ash 2X3ZB9CY"] }] }"#,
    );
    assert_eq!(t.then("run s1; bid 0; bid 4; access Offworld Office").points(Runner), 2);
    assert!(!t.can("run rd; bid 0"));
    let mut traced = t.then("run s1; bid 1; bid 4; trash");
    assert_eq!((traced.got_in(), traced.accessed()), (true, &["Ash 2X3ZB9CY"][..]), "the ban outlasts Ash");
    assert_eq!(traced.play("run s1").points(Runner), 2, "but not the run");
}

#[test]
fn ash_shuts_each_central_server() {
    for server in ["hq", "rd", "archives"] {
        let mut t = runner_turn(&format!(
            "corp.{server} = {{ cards = ['Offworld Office'], root = ['Ash 2X3ZB9CY'] }}"
        ));
        assert_eq!(t.play(&format!("run {server}")).accessed(), ["Ash 2X3ZB9CY"], "{server}");
    }
}

#[test]
fn caprice_nisei() {
    let t = facing(
        "{ card = 'Archer', rezzed = false }",
        "runner.credits = 2\ncorp.credits = 2\ncorp.hq.root = ['Caprice Nisei']",
    );
    let matched = t.then("run hq; bid 2; bid 2");
    assert_eq!((matched.got_in(), matched.credits(Runner), matched.credits(Corp)), (true, 0, 0));
    assert!(!t.then("run hq; bid 0; bid 1").got_in());
    assert!(!t.can("run rd; bid 0"));
}

/// step_pass_ice
#[test]
fn caprice_nisei_needs_ice_to_be_passed_while_she_is_rezzed() {
    assert!(!runner_turn("corp = { credits = 2, hq.root = ['Caprice Nisei'] }").can("run hq; bid 1"));
    let t = facing(
        "{ card = 'Archer', rezzed = false }",
        "runner.credits = 1\ncorp.credits = 2\ncorp.hq.root = [{ card = 'Caprice Nisei', rezzed = false }]",
    );
    assert!(t.can("run hq; rez Caprice Nisei; bid 1"));
    assert!(!t.can("run hq; continue; rez Caprice Nisei; bid 1"));
}

#[test]
fn crisium_grid() {
    let mut t = runner_turn(
        r#"runner = { credits = 5, grip = ["Jailbreak"], rig = ["Datasucker"] }
        corp.rd = { cards = ["2x Blank"], root = ["Crisium Grid"] }"#,
    );
    t.play("play Jailbreak; run rd; access Crisium Grid; trash");
    assert_eq!(t.accessed(), ["Crisium Grid", "Blank"], "the breach is as usual");
    assert_eq!((t.got_in(), t.size(Grip), t.counters("Datasucker", Virus)), (false, 0, 0));
    assert!(t.play("run rd").got_in());
}

#[test]
fn sansan_city_grid() {
    let mut t = corp_turn(
        r#"corp.credits = 6
        corp.remote = [
            { root = [{ card = "Offworld Office", advancement = 3 }, { card = "SanSan City Grid", rezzed = false }] },
            { root = [{ card = "Orbital Superiority", advancement = 3 }] },
        ]"#,
    );
    assert!(!t.can("score Offworld Office") && !t.can("rez SanSan City Grid; score Orbital Superiority"));
    assert_eq!(t.play("rez SanSan City Grid; score Offworld Office").points(Corp), 2);
}

#[test]
fn tollbooth() {
    let rich = facing("Tollbooth", "runner = { credits = 6, rig = [{ card = 'Mayfly' }] }");
    assert_eq!(rich.then("run hq").credits(Runner), 3, "the toll cannot be declined");
    let botulus = "{ card = 'Tollbooth', hosted = [{ card = 'Botulus', virus = 1 }] }";
    let mut poor = facing(botulus, "runner.credits = 2");
    assert!(!poor.can("run hq; break 1 with Botulus"));
    assert_eq!((poor.play("run hq").got_in(), poor.credits(Runner)), (false, 2));
    let helped = facing(botulus, "runner.credits = 2\ncorp.bad_publicity = 1");
    assert_eq!(
        (helped.then("run hq; break 1 with Botulus").got_in(), helped.then("run hq").got_in()),
        (true, false)
    );
}

#[test]
fn punitive_counterstrike() {
    let mut t = runner_turn(
        r#"runner = { credits = 5, grip = ["5x Blank"], scored = ["Greenmail"] }
        corp.credits = 4
        corp.hq.cards = ["Punitive Counterstrike"]
        corp.remote = [{ root = ["Let Them Dream"] }, { root = ["Offworld Office"] }]"#,
    );
    t.play("run s1; run s2").end_turn();
    assert_eq!(t.then("play Punitive Counterstrike; bid 0; bid 5").size(Grip), 5);
    assert_eq!(t.then("play Punitive Counterstrike; bid 1; bid 5").size(Grip), 1, "by printed points");
    assert_eq!(t.end_turn().end_turn().play("play Punitive Counterstrike; bid 1; bid 5").size(Grip), 5);
}
