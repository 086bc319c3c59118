use nanopass::language;

language! {
    Sums {
        Expr = i64 | (add Expr Expr);
    }
}

language! {
    Numbers extends Sums {
        Expr -= sum;
    }
}

fn main() {}
