package org.steinwire.solver.internal.best.hypergraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steinwire.solver.internal.engine.Budget;

/**
 * Minimises non-negative costs over variables from 0 to 1, by the dual simplex method on a dense tableau.
 *
 * <p>Each constraint's sum is one more bounded variable. The tableau has a row per basic variable and a column per
 * non-basic one, and tells how the first changes with the second. Since all variables are bounded, adding a constraint
 * or changing a bound keeps the basis dual feasible, so each solve starts where the last one stopped.
 *
 * <p>Rounding errors gather in the tableau, so no proof rests on it: it only proposes multipliers, from which {@link
 * #lowerBound} is worked out on the original data. Any multipliers give a valid bound.
 */
final class LinearProgram {
    /** A value this close to a bound is within it. */
    static final double FEASIBILITY = 1e-7;

    private static final double SMALLEST_PIVOT = 1e-7;
    private static final double ZERO = 1e-11;

    /** How far a reduced cost may take the wrong sign for the sake of a larger pivot. Costs are near 1. */
    private static final double COST_SLACK = 1e-13;

    /** What choosing a pivot costs per row and column, in the budget's unit of one tableau entry. */
    private static final long PIVOT_WORK = 16;

    private final double[] costs;
    private final Budget budget;
    private final Variable[] variables;
    private final Variable[] nonBasic;
    private final List<Variable> basic = new ArrayList<>();
    private final double[] reducedCosts;

    /** For each column, +1 if its variable can rise, -1 if it can fall, 0 if it is fixed. */
    private final double[] freedom;

    private final double[] boundCosts;

    /** Scratch for a list of columns. */
    private final int[] columns;

    /** The basic variable that the last solve could not bring within its bounds, or null. */
    private Variable stuck;

    private static final class Variable {
        /** The constraint whose sum this is, or null for one of the problem's own variables. */
        final Constraint sumOf;

        double lower;
        double upper;
        double value;

        /** Its row of the tableau while it is basic, else null. */
        double[] row;

        /** One more than the row's squared length, or 0 if that is not known. */
        double weight;

        int column;

        Variable(Constraint sumOf, double lower, double upper) {
            this.sumOf = sumOf;
            this.lower = lower;
            this.upper = upper;
        }

        /** The change that brings the value within its bounds. */
        double shortfall() {
            return value < lower ? lower - value : value > upper ? upper - value : 0;
        }
    }

    LinearProgram(double[] costs, Budget budget) {
        this.costs = costs;
        this.budget = budget;
        variables = new Variable[costs.length];
        freedom = new double[costs.length];
        for (int j = 0; j < costs.length; j++) {
            variables[j] = new Variable(null, 0, 1);
            variables[j].column = j;
            freedom[j] = 1;
        }
        nonBasic = variables.clone();
        reducedCosts = costs.clone();
        boundCosts = new double[costs.length];
        columns = new int[costs.length];
    }

    /** The variable's value, held to its bounds even where the last solve did not finish. */
    double value(int index) {
        Variable variable = variables[index];
        return variable.value > variable.lower ? Math.min(variable.value, variable.upper) : variable.lower;
    }

    boolean isFixed(int variable) {
        return variables[variable].lower == variables[variable].upper;
    }

    void add(Constraint constraint) {
        Variable sum = new Variable(constraint, constraint.lower(), constraint.upper());
        sum.row = new double[costs.length];
        for (int i = 0; i < constraint.variables().length; i++) {
            Variable term = variables[constraint.variables()[i]];
            double coefficient = constraint.coefficients()[i];
            sum.value += coefficient * term.value;
            if (term.row == null) {
                sum.row[term.column] += coefficient;
            } else {
                addMultiple(sum.row, coefficient, term.row);
            }
        }
        basic.add(sum);
    }

    /** Forgets the upper limits that the solution stays clear of. */
    void dropSlackConstraints() {
        basic.removeIf(sum -> sum.sumOf != null && sum.lower == 0 && sum.value < sum.upper - FEASIBILITY);
    }

    void setBounds(int index, double lower, double upper) {
        Variable variable = variables[index];
        variable.lower = lower;
        variable.upper = upper;
        if (variable.row == null) {
            boolean atLower = reducedCosts[variable.column] >= 0;
            shift(variable.column, (atLower ? lower : upper) - variable.value);
            freedom[variable.column] = lower == upper ? 0 : atLower ? 1 : -1;
        }
    }

    /** Pivots towards the optimum, and tells whether it is reached. If not, {@link #lowerBound} still holds. */
    boolean solve() {
        stuck = null;
        // The limit ends any cycling among ties.
        for (int pivots = 10 * (basic.size() + costs.length); pivots > 0 && !budget.isSpent(); pivots--) {
            int leaving = leavingRow();
            if (leaving < 0) {
                return true;
            }
            int entering = enteringColumn(basic.get(leaving));
            if (entering < 0) {
                stuck = basic.get(leaving);
                return false;
            }
            pivot(leaving, entering);
        }
        return false;
    }

    /** No solution costs less than this. It is infinite where there is proven to be none. */
    double lowerBound() {
        if (stuck != null) {
            // Farkas's lemma: the stuck row's multipliers bound a cost of nothing above zero.
            double sign = -Math.signum(stuck.shortfall());
            Arrays.fill(boundCosts, 0);
            double own = stuck.sumOf == null ? 0 : relax(stuck.sumOf, -sign);
            if (own + relaxAll(stuck.row, sign) > FEASIBILITY) {
                return Double.POSITIVE_INFINITY;
            }
        }
        System.arraycopy(costs, 0, boundCosts, 0, costs.length);
        double bound = relaxAll(reducedCosts, 1);
        // A tableau that has overflowed proves nothing, and NaN would pass for a closed gap.
        return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }

    /** What setting a free variable to 1, or if negative to 0, adds to the last {@link #lowerBound}. */
    double penalty(int variable) {
        return boundCosts[variable];
    }

    /** The Lagrangian bound, with a multiplier for each non-basic constraint. */
    private double relaxAll(double[] multipliers, double sign) {
        double bound = 0;
        for (int column = 0; column < nonBasic.length; column++) {
            if (nonBasic[column].sumOf != null) {
                bound += relax(nonBasic[column].sumOf, sign * multipliers[column]);
            }
        }
        for (int j = 0; j < variables.length; j++) {
            bound += boundCosts[j] * (boundCosts[j] > 0 ? variables[j].lower : variables[j].upper);
        }
        return bound;
    }

    /** Moves a constraint into the costs. Returns its share of the bound, less what rounding may have added. */
    private double relax(Constraint constraint, double multiplier) {
        for (int i = 0; i < constraint.variables().length; i++) {
            boundCosts[constraint.variables()[i]] -= multiplier * constraint.coefficients()[i];
        }
        double rounding = Math.ulp(multiplier) * constraint.upper() * constraint.variables().length;
        return multiplier * (multiplier > 0 ? constraint.lower() : constraint.upper()) - rounding;
    }

    /** The row that is furthest out of bounds for its length, or -1. */
    private int leavingRow() {
        int best = -1;
        double bestScore = 0;
        for (int i = 0; i < basic.size(); i++) {
            Variable variable = basic.get(i);
            double shortfall = variable.shortfall();
            if (Math.abs(shortfall) > FEASIBILITY) {
                if (variable.weight == 0) {
                    variable.weight = 1 + squaredLength(variable.row);
                }
                if (shortfall * shortfall > bestScore * variable.weight) {
                    bestScore = shortfall * shortfall / variable.weight;
                    best = i;
                }
            }
        }
        return best;
    }

    /** Harris's ratio test: the largest pivot among the columns whose ratio is nearly the least, or -1. */
    private int enteringColumn(Variable leaving) {
        double[] row = leaving.row;
        double direction = Math.signum(leaving.shortfall());
        double limit = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int j = 0; j < row.length; j++) {
            double pivot = row[j] * direction * freedom[j];
            if (pivot > SMALLEST_PIVOT && reducedCosts[j] * freedom[j] <= limit * pivot) {
                columns[count++] = j;
                limit = Math.min(limit, (Math.max(0, reducedCosts[j] * freedom[j]) + COST_SLACK) / pivot);
            }
        }
        int best = -1;
        for (int i = 0; i < count; i++) {
            int j = columns[i];
            double pivot = Math.abs(row[j]);
            if (reducedCosts[j] * freedom[j] <= limit * pivot && (best < 0 || pivot > Math.abs(row[best]))) {
                best = j;
            }
        }
        return best;
    }

    private void pivot(int rowIndex, int column) {
        Variable leaving = basic.get(rowIndex);
        Variable entering = nonBasic[column];
        double[] row = leaving.row;
        double shortfall = leaving.shortfall();
        double inverse = 1 / row[column];
        shift(column, shortfall * inverse);
        leaving.value = shortfall > 0 ? leaving.lower : leaving.upper;
        freedom[column] = leaving.lower == leaving.upper ? 0 : Math.signum(shortfall);

        row[column] = -1;
        for (int j = 0; j < row.length; j++) {
            row[j] *= -inverse;
        }
        for (Variable other : basic) {
            if (other != leaving && substitute(other.row, column, row)) {
                other.weight = 0;
            }
        }
        double cost = reducedCosts[column];
        reducedCosts[column] = 0;
        addMultiple(reducedCosts, cost, row);
        budget.spend(PIVOT_WORK * (row.length + basic.size()));

        entering.row = row;
        entering.weight = 0;
        basic.set(rowIndex, entering);
        leaving.row = null;
        leaving.column = column;
        nonBasic[column] = leaving;
    }

    /** Rewrites a row without the entering variable, and tells whether that changed it. */
    private boolean substitute(double[] target, int column, double[] entering) {
        double factor = target[column];
        target[column] = 0;
        if (Math.abs(factor) < ZERO) {
            return false;
        }
        addMultiple(target, factor, entering);
        return true;
    }

    /** Changes a non-basic variable, and the basic ones with it. */
    private void shift(int column, double change) {
        if (change != 0) {
            nonBasic[column].value += change;
            for (Variable variable : basic) {
                variable.value += variable.row[column] * change;
            }
        }
    }

    private void addMultiple(double[] target, double factor, double[] source) {
        budget.spend(target.length);
        for (int j = 0; j < target.length; j++) {
            target[j] += factor * source[j];
        }
    }

    private static double squaredLength(double[] row) {
        double even = 0;
        double odd = 0;
        for (int j = 1; j < row.length; j += 2) {
            even += row[j - 1] * row[j - 1];
            odd += row[j] * row[j];
        }
        return even + odd;
    }
}
