use nanopass::language;

language! {
    Sums {
        Expr = i64 | (add Expr Expr) | (add Expr Expr Expr);
    }
}

fn main() {}
