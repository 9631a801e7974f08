//@ spec: rfc3681
//@ run-pass
// A default may be a block with variables and a loop.
struct Table {
    squares: [u8; 4] = {
        let mut out = [0; 4];
        let mut i = 0;
        while i < 4 {
            out[i] = (i * i) as u8;
            i += 1;
        }
        out
    },
}

fn main() {
    println!("{:?}", Table { .. }.squares);
}
