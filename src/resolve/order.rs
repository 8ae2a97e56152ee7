//! Dependency order: Tarjan's strongly connected components, without recursion.

const UNVISITED: usize = usize::MAX;
const FINISHED: usize = usize::MAX - 1;

/// The components of a graph, each after those that it has an edge to, and each sorted.
pub fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    // A node's number is its place on `open`, until its component is finished.
    let (mut number, mut lowest) = (vec![UNVISITED; edges.len()], vec![0; edges.len()]);
    let (mut found, mut open) = (Vec::new(), Vec::new());
    for root in 0..edges.len() {
        let mut path = Vec::from_iter((number[root] == UNVISITED).then_some((root, 0)));
        while let Some((node, next)) = path.pop() {
            if next == 0 {
                (number[node], lowest[node]) = (open.len(), open.len());
                open.push(node);
            }
            if let Some(&target) = edges[node].get(next) {
                path.push((node, next + 1));
                match number[target] {
                    UNVISITED => path.push((target, 0)),
                    reached => lowest[node] = lowest[node].min(reached),
                }
            } else if lowest[node] == number[node] {
                let mut component = open.split_off(number[node]);
                component.iter().for_each(|&member| number[member] = FINISHED);
                component.sort_unstable();
                found.push(component);
            } else if let Some(&(parent, _)) = path.last() {
                lowest[parent] = lowest[parent].min(lowest[node]);
            }
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::components;

    #[test]
    fn cycles_are_grouped_and_dependencies_come_first() {
        let edges = [vec![1], vec![2], vec![1, 3], vec![], vec![4, 0]];
        assert_eq!(components(&edges), [vec![3], vec![1, 2], vec![0], vec![4]]);
    }
}
