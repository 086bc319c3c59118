//! Joins the page's files and a recording into one file of HTML.

use base64::Engine;

macro_rules! embed {
    ($folder:literal: $($name:literal)*) => {
        [$(include_str!(concat!("../../explorer/", $folder, "/", $name))),*]
    };
}

const FRAME: &str = include_str!("../../explorer/index.html");
const STYLES: &[&str] = &embed!("style": "theme.css" "layout.css" "passes.css" "code.css" "graph.css");
/// Each module follows those that it imports.
const SCRIPTS: &[&str] = &embed!("script":
    "dom.js" "ranges.js" "text.js" "tokens.js" "listing.js" "recording.js" "forms.js" "scopes.js" "names.js"
    "selection.js" "diff.js" "rows.js" "flow.js" "assembly.js" "layout.js" "paint.js" "pane.js" "graph.js"
    "passes.js" "place.js" "scenes.js" "frame.js" "explorer.js" "cursor.js" "controls.js" "divider.js" "main.js"
);

/// Nothing that the user wrote is outside the recording, and that is in Base64, so none of it can be taken for markup.
pub(crate) fn page(recording: &str) -> String {
    let compressed = miniz_oxide::deflate::compress_to_vec_zlib(recording.as_bytes(), 6);
    // The modules become one, in which they see each other without imports.
    let script = SCRIPTS.iter().flat_map(|module| module.split_inclusive('\n'));
    FRAME
        .replacen("/* style */", &STYLES.concat(), 1)
        .replacen("/* script */", &script.filter(|line| !line.starts_with("import ")).collect::<String>(), 1)
        .replacen("/* recording */", &base64::engine::general_purpose::STANDARD.encode(compressed), 1)
}
