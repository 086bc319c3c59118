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
            (if (i64 0) _ [no]) => no,
        }
    }
}

fn main() {}
