//! Breaks text into lines, by nested boxes.

const MARGIN: usize = 78;
/// Boxes that open further right than this are indented only this far.
const DEEPEST: usize = 68;

#[derive(Clone, Copy, PartialEq)]
pub enum Breaking {
    /// If the box does not fit on a line, every space in it ends one.
    Together,
    /// A space ends the line only if what follows would not fit, or to move left.
    AsNeeded,
}

enum Piece {
    Text(String),
    /// A space, or a new line with this much more indentation than its box.
    Space(isize),
    Open(Breaking, usize),
    Close,
}

#[derive(Default)]
pub struct Layout {
    pieces: Vec<Piece>,
}

impl Layout {
    pub fn text(&mut self, text: impl Into<String>) {
        self.pieces.push(Piece::Text(text.into()));
    }

    pub fn space(&mut self, offset: isize) {
        self.pieces.push(Piece::Space(offset));
    }

    pub fn open(&mut self, breaking: Breaking, indent: usize) {
        self.pieces.push(Piece::Open(breaking, indent));
    }

    pub fn close(&mut self) {
        self.pieces.push(Piece::Close);
    }

    /// For a box, its width on one line. For a space, the width up to the next space of its box, or to its end.
    fn widths(&self) -> Vec<usize> {
        let mut widths = vec![0; self.pieces.len()];
        let (mut waiting, mut total) = (Vec::<(usize, usize)>::new(), 0);
        for (index, piece) in self.pieces.iter().enumerate() {
            let after_space = waiting.last().is_some_and(|&(last, _)| matches!(self.pieces[last], Piece::Space(_)));
            let ended = match piece {
                Piece::Space(_) => usize::from(after_space),
                Piece::Close => usize::from(after_space) + 1,
                Piece::Text(_) | Piece::Open(..) => 0,
            };
            for (start, before) in waiting.drain(waiting.len() - ended..) {
                widths[start] = total - before;
            }
            if let Piece::Space(_) | Piece::Open(..) = piece {
                waiting.push((index, total));
            }
            total += match piece {
                Piece::Text(text) => text.len(),
                Piece::Space(_) => 1,
                Piece::Open(..) | Piece::Close => 0,
            };
        }
        widths
    }

    /// Gives the text and starts afresh. Unless `wrap`, it is one line.
    pub fn finish(&mut self, wrap: bool) -> String {
        let widths = self.widths();
        let (mut out, mut column, mut line_indent) = (String::new(), 0, 0);
        // For each open box, its indentation, and how it breaks unless it fits.
        let mut boxes: Vec<(usize, Option<Breaking>)> = Vec::new();
        for (piece, width) in self.pieces.drain(..).zip(widths) {
            let fits = !wrap || column + width < MARGIN;
            match piece {
                Piece::Text(text) => {
                    column += text.len();
                    out += &text;
                }
                Piece::Open(breaking, indent) => boxes.push((column + indent, (!fits).then_some(breaking))),
                Piece::Close => drop(boxes.pop()),
                Piece::Space(offset) => {
                    let (base, breaking) = boxes.last().copied().unwrap_or_default();
                    let indent = base.saturating_add_signed(offset).min(DEEPEST);
                    if breaking.is_some_and(|it| it == Breaking::Together || !fits || line_indent > indent) {
                        out += &format!("\n{:indent$}", "");
                        (column, line_indent) = (indent, indent);
                    } else {
                        out.push(' ');
                        column += 1;
                    }
                }
            }
        }
        out
    }
}
