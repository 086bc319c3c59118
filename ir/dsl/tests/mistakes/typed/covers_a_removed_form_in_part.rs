use nanopass::{language, pass};

language! {
    Sugared {
        Expr = i64 | (and Expr Expr) | (if Expr Expr Expr);
    }
}

language! {
    Plain extends Sugared {
        Expr -= and;
    }
}

pass! {
    ExpandAnd: Sugared -> Plain {
        Expr {
            (and (i64 0) _) => (i64 0),
        }
    }
}

fn main() {}
