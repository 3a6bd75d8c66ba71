package io.github.demography.internal.value;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix. Products with vectors skip zeros, since most projection matrices are sparse. */
public final class Matrix {
    /** The entry in a row and column, both from 0. */
    @FunctionalInterface
    public interface Entry {
        double at(int row, int column);
    }

    private final int size;
    private final double[] values;
    private final int[] rowStart;
    private final int[] columns;

    private Matrix(int size, double[] values) {
        this.size = size;
        this.values = values;
        int count = 0;
        for (double value : values) {
            count += value == 0 ? 0 : 1;
        }
        rowStart = new int[size + 1];
        columns = new int[count];
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (values[i * size + j] != 0) {
                    columns[next++] = j;
                }
            }
            rowStart[i + 1] = next;
        }
    }

    public static Matrix of(int size, Entry entry) {
        double[] values = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                values[i * size + j] = entry.at(i, j);
            }
        }
        return new Matrix(size, values);
    }

    /** From all entries, row after row. */
    public static Matrix byRows(double... values) {
        int size = (int) Math.round(Math.sqrt(values.length));
        if (size * size != values.length) {
            throw new IllegalArgumentException(values.length + " entries do not make a square matrix");
        }
        return new Matrix(size, values.clone());
    }

    public int size() {
        return size;
    }

    public int nonZeros() {
        return columns.length;
    }

    public double get(int row, int column) {
        return values[row * size + column];
    }

    /** A copy of all entries, row after row. */
    public double[] toArray() {
        return values.clone();
    }

    public Vector row(int row) {
        return new Vector(Arrays.copyOfRange(values, row * size, (row + 1) * size));
    }

    public Vector column(int column) {
        return Vector.of(size, i -> get(i, column));
    }

    public Vector columnSums() {
        return leftTimes(Vector.filled(size, 1));
    }

    public double sum() {
        return new Vector(values).sum();
    }

    public double max() {
        return new Vector(values).max();
    }

    public double min() {
        return new Vector(values).min();
    }

    public boolean isFinite() {
        return new Vector(values).isFinite();
    }

    /** A x. */
    public Vector times(Vector x) {
        double[] result = new double[size];
        timesInto(x.toArray(), result);
        return new Vector(result);
    }

    /** A x without allocation, for inner loops. */
    public void timesInto(double[] x, double[] result) {
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
                sum += values[i * size + columns[k]] * x[columns[k]];
            }
            result[i] = sum;
        }
    }

    /** xᵀ A. */
    public Vector leftTimes(Vector x) {
        double[] result = new double[size];
        for (int i = 0; i < size; i++) {
            double weight = x.get(i);
            for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
                result[columns[k]] += weight * values[i * size + columns[k]];
            }
        }
        return new Vector(result);
    }

    public Matrix times(Matrix right) {
        DMatrixRMaj product = new DMatrixRMaj(size, size);
        CommonOps_DDRM.mult(DMatrixRMaj.wrap(size, size, values), DMatrixRMaj.wrap(size, size, right.values), product);
        return new Matrix(size, product.data);
    }

    /** The product entry by entry. */
    public Matrix hadamard(Matrix other) {
        return of(size, (i, j) -> get(i, j) == 0 || other.get(i, j) == 0 ? 0 : get(i, j) * other.get(i, j));
    }

    public Matrix plus(Matrix other) {
        return of(size, (i, j) -> get(i, j) + other.get(i, j));
    }

    public Matrix minus(Matrix other) {
        return of(size, (i, j) -> get(i, j) - other.get(i, j));
    }

    public Matrix scale(double factor) {
        return of(size, (i, j) -> get(i, j) * factor);
    }

    public Matrix transpose() {
        return of(size, (i, j) -> get(j, i));
    }

    /** The rows and columns with the given indices. */
    public Matrix select(int[] indices) {
        return of(indices.length, (i, j) -> get(indices[i], indices[j]));
    }

    /** Enlarged with zeros. */
    public Matrix padded(int newSize) {
        return of(newSize, (i, j) -> i < size && j < size ? get(i, j) : 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Arrays.equals(values, matrix.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size).mapToObj(this::row).toList().toString();
    }
}
