// The build has the oracle check and run this, so that the parts of the library that most programs
// use are ready in the stored oracle; see preload.h. What is missing here is only read later.
use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Tide {
    #[default]
    Low,
    High(u8),
    Turning { minutes: i32 },
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Harbour<T> {
    name: String = String::new(),
    motto: &'static str = "calm",
    berths: Vec<u8> = Vec::new(),
    depth: Option<u32> = Some(4),
    lights: [u8; 2] = [1; 2],
    place: (i32, bool) = (-1, true),
    cargo: Option<T> = None,
    kind: PhantomData<T> = PhantomData,
    crane: Box<i32>,
    tide: Tide,
}

struct Buoy(u32);

impl Drop for Buoy {
    fn drop(&mut self) {
        println!("buoy {}", self.0);
    }
}

impl fmt::Display for Buoy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "buoy {}", self.0)
    }
}

fn show<T: Clone + Default + PartialOrd + fmt::Debug + fmt::Display>(value: T) {
    println!("{} {:?}", value, Some(T::default()));
    assert_eq!(value, value.clone());
    assert!(value > T::default());
}

macro_rules! show_integers {
    ($($T:ty),*) => {$(
        let mut n = const { <$T>::MAX / 2 - 3 * 2 };
        n += 1;
        show(n);
    )*};
}

fn main() {
    show_integers!(u8, u16, u32, u64, usize, i32, i64);
    show(true);
    show('x');
    show(0.5);
    show("x");
    show(String::from("x"));

    let mut harbour = Harbour::<u8> { name: "Ness".to_string(), ..Default::default() };
    harbour.berths.push(size_of::<Tide>() as u8);
    harbour.name.push_str(&format!("{}", Buoy(harbour.depth.unwrap())));
    println!("{:?} {:#?}", harbour, Tide::Turning { minutes: 2 });
    assert_ne!(harbour.clone(), Harbour { crane: Box::new(1), tide: Tide::High(1), .. });
    println!("{} {} {}", harbour.name.len(), harbour.berths.len(), harbour.cargo.is_none());

    let total = Cell::new(0);
    for i in 0..2 {
        total.set(total.get() + vec![1, 2][i]);
    }
    panic!("aground at {}", total.get());
}
