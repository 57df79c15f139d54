//! Which sites the words of a step name, so that the canvas can see to their labels.

use beachline::sweep::Wave;
use beachline::timeline::Names;
use beachline::{SiteId, Step};
use rustc_hash::FxHashSet;

/// The words name no wave that is further than this from one of the step's own sites.
const REACH: usize = 8;
/// Thousands of sites may share a circle. The words name only the first few, and the last.
const MOST_OF_A_LIST: usize = 32;

/// The sites whose names stand in `text`, which tells of `step`. `waves` are the beach line. Each site is given once.
pub fn named_in(text: &str, step: &Step, waves: &[Wave], names: &Names) -> Vec<SiteId> {
    let words: FxHashSet<&str> =
        text.split_whitespace().map(|word| word.trim_end_matches([',', '.', ':', ';'])).collect();
    let mut sites = candidates(step, waves);
    sites.retain(|&site| words.contains(names.site(site).as_str()));
    sites
}

/// A name cannot be looked up, and a scene may have a million. These are the sites that a step can have to do with.
fn candidates(step: &Step, waves: &[Wave]) -> Vec<SiteId> {
    let mut sites: Vec<SiteId> = step.sites.iter().take(MOST_OF_A_LIST).chain(step.sites.last()).copied().collect();
    let own: FxHashSet<SiteId> = sites.iter().copied().collect();
    sites.extend(step.split.iter().chain(&step.waves_removed).take(MOST_OF_A_LIST).map(Wave::site));
    for event in step.cancelled.iter().chain(&step.queued) {
        sites.push(event.site);
        sites.extend(event.neighbours.into_iter().flatten());
    }
    for (place, wave) in waves.iter().enumerate() {
        if own.contains(&wave.site()) {
            sites.extend(waves[place.saturating_sub(REACH)..].iter().take(2 * REACH + 1).map(Wave::site));
        }
    }
    sites.sort_unstable();
    sites.dedup();
    sites
}
