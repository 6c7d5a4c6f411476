import { Simplex } from '../../../assembly/core/simplex';

let simplex = new Simplex(0);

export function begin(mostRows: i32): void {
  simplex = new Simplex(mostRows);
}

export function addRow(limit: f64): i32 {
  return simplex.addRow(limit);
}

export function addEntry(row: i32, coefficient: f64): void {
  simplex.addEntry(row, coefficient);
}

export function addColumn(gain: f64): i32 {
  return simplex.addColumn(gain);
}

export function changeGain(column: i32, change: f64): void {
  simplex.changeGain(column, change);
}

export function pivot(column: i32, row: i32): void {
  simplex.pivot(column, row);
}

export function improve(tolerance: f64): bool {
  return simplex.improve(tolerance);
}

export function objective(): f64 {
  return simplex.objective;
}

export function basic(row: i32): i32 {
  return simplex.basis[row];
}

export function value(row: i32): f64 {
  return simplex.values[row];
}

export function dual(row: i32): f64 {
  return simplex.duals[row];
}
