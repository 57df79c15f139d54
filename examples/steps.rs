//! Steps through the sweep of a file of any format, and prints each event with the beach line after it.

use beachline::timeline::{Explanation, Names};
use beachline::{Scene, Sweep};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let scene = Scene::load(std::env::args().nth(1).ok_or("usage: steps FILE")?)?.scene;
    let mut sweep = Sweep::new(&scene)?;
    let names = Names::new(sweep.state().sites());
    while let Some(step) = sweep.step()? {
        let waves: Vec<String> = sweep.state().waves().map(|wave| names.side(wave.side())).collect();
        println!("{}. {}\n   {}", step.number, Explanation::of(&step, sweep.state(), &names).text, waves.join(" | "));
    }
    Ok(())
}
