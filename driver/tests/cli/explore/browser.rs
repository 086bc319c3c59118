//! A headless Chromium, driven through chromedriver by the WebDriver protocol.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

pub const ENTER: &str = "\u{E007}";
pub const ESCAPE: &str = "\u{E00C}";
pub const RIGHT: &str = "\u{E014}";
pub const DOWN: &str = "\u{E015}";
pub const TAB: &str = "\u{E004}";

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                     --disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1600,1200";

pub struct Browser {
    driver: Child,
    /// The session's URL.
    session: String,
    profile: TempDir,
}

fn on_path(name: &str) -> Option<PathBuf> {
    std::env::split_paths(&std::env::var_os("PATH")?).map(|folder| folder.join(name)).find(|path| path.is_file())
}

/// A chromedriver and its port. It gives up if the port that it picked is taken before it has bound all its addresses.
fn listening(chromedriver: &Path) -> Option<(Child, String)> {
    let mut driver = Command::new(chromedriver).arg("--port=0").stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(driver.stdout.as_mut().unwrap()).lines().map(Result::unwrap);
    match lines.find_map(|line| Some(line.split_once("successfully on port ")?.1.replace('.', ""))) {
        Some(port) => Some((driver, port)),
        None => driver.wait().ok().and(None),
    }
}

impl Browser {
    /// None if there is no browser, which is said, and is a failure if peers are required.
    pub fn start() -> Option<Browser> {
        let (Some(chromium), Some(chromedriver)) = (on_path("chromium"), on_path("chromedriver")) else {
            assert!(std::env::var_os("MINICAML_REQUIRE_PEERS").is_none(), "chromium or chromedriver is missing");
            // Not `eprintln!`, which a passing test would swallow.
            let _ = writeln!(std::io::stderr(), "note: skipping a test that needs chromium and chromedriver");
            return None;
        };
        let (driver, port) = (0..5).find_map(|_| listening(&chromedriver)).expect("chromedriver starts");
        let session = format!("http://127.0.0.1:{port}/session");
        let mut browser = Browser { driver, session, profile: tempfile::tempdir().unwrap() };

        let profile = format!("--user-data-dir={}", browser.profile.path().display());
        let mut flags: Vec<&str> = FLAGS.split_whitespace().chain([&*profile]).collect();
        // Chromium refuses to start as root with its sandbox.
        if std::os::unix::fs::MetadataExt::uid(&browser.profile.path().metadata().unwrap()) == 0 {
            flags.push("--no-sandbox");
        }
        let wishes = json!({
            "goog:chromeOptions": { "binary": chromium, "args": flags },
            "goog:loggingPrefs": { "browser": "WARNING" },
            "timeouts": { "script": 120_000 },
        });
        let session = browser.post("", json!({ "capabilities": { "alwaysMatch": wishes } }));
        browser.session += &format!("/{}", session["sessionId"].as_str().unwrap());
        Some(browser)
    }

    fn post(&self, command: &str, body: Value) -> Value {
        let response = minreq::post(format!("{}{command}", self.session)).with_body(body.to_string()).send().unwrap();
        let mut answer: Value = serde_json::from_slice(response.as_bytes()).unwrap();
        assert_eq!(response.status_code, 200, "{command} {body}: {}", answer["value"]["message"]);
        answer["value"].take()
    }

    /// Loads a page afresh, and waits until it is ready.
    pub fn open(&self, page: &Path, hash: &str) {
        self.post("/url", json!({ "url": "about:blank" }));
        self.post("/url", json!({ "url": format!("file://{}{hash}", page.display()) }));
        self.wait_for("document.body.ariaBusy === 'false'");
    }

    /// The value of a function's body, which may be a promise.
    pub fn run(&self, script: &str, arguments: Value) -> Value {
        self.post("/execute/sync", json!({ "script": script, "args": arguments }))
    }

    pub fn value(&self, expression: &str) -> Value {
        self.run(&format!("return {expression}"), json!([]))
    }

    pub fn wait_for(&self, condition: &str) {
        self.value(&format!(
            "(async () => {{ while (!({condition})) await new Promise(go => setTimeout(go, 20)) }})()"
        ));
    }

    pub fn press(&self, keys: &str) {
        let strokes = keys.chars().flat_map(|key| ["keyDown", "keyUp"].map(|it| json!({ "type": it, "value": key })));
        self.act(json!({ "type": "key", "id": "keyboard", "actions": strokes.collect::<Value>() }));
    }

    /// One of the elements that match a selector and have just this text.
    pub fn find(&self, selector: &str, text: &str, index: usize) -> Value {
        let script = "const [selector, text, index] = arguments;
                      return [...document.querySelectorAll(selector)].filter(it => it.textContent === text)[index]";
        let found = self.run(script, json!([selector, text, index]));
        assert!(found.is_object(), "there is no {text:?} number {index} among {selector}");
        found
    }

    pub fn click(&self, selector: &str, text: &str, index: usize) {
        let element = self.find(selector, text, index);
        let id = element.as_object().unwrap().values().next().unwrap().as_str().unwrap();
        self.post(&format!("/element/{id}/click"), json!({}));
    }

    /// From the left edge of one short element to the right edge of another.
    pub fn drag(&self, from: Value, to: Value) {
        let [down, up] = ["pointerDown", "pointerUp"].map(|it| json!({ "type": it, "button": 0 }));
        let over = |origin: Value, x: i32| json!({ "type": "pointerMove", "origin": origin, "x": x, "y": 0 });
        self.act(json!({ "type": "pointer", "id": "mouse", "actions": [over(from, -3), down, over(to, 3), up] }));
    }

    fn act(&self, device: Value) {
        self.post("/actions", json!({ "actions": [device] }));
    }

    /// The text of each element that matches.
    pub fn texts(&self, selector: &str) -> Vec<String> {
        let script = "return [...document.querySelectorAll(arguments[0])].map(it => it.textContent)";
        serde_json::from_value(self.run(script, json!([selector]))).unwrap()
    }

    pub fn text(&self, selector: &str) -> String {
        self.texts(selector).concat()
    }

    pub fn devtools(&self, command: &str, parameters: Value) {
        self.post("/goog/cdp/execute", json!({ "cmd": command, "params": parameters }));
    }
}

/// A test fails if the page logged an error, such as an exception or a request that its policy refused.
impl Drop for Browser {
    fn drop(&mut self) {
        let log = minreq::post(format!("{}/se/log", self.session)).with_body(r#"{"type":"browser"}"#).send();
        let _ = minreq::delete(&self.session).send();
        let _ = self.driver.kill();
        let _ = self.driver.wait();
        if !std::thread::panicking() {
            assert_eq!(log.unwrap().as_str().unwrap(), r#"{"value":[]}"#);
        }
    }
}
