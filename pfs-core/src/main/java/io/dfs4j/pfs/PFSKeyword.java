package io.dfs4j.pfs;

import java.util.List;
import java.util.function.Supplier;

/**
 * A name and its parameters: {@code key = 2, true, 'text'}.
 *
 * <p>Parameter numbers count from 1; only {@link #get} counts from 0. An insert moves the later parameters up, or
 * appends if its number is out of range, and returns the new one. Any other number out of range, or a value that PFS
 * cannot hold, is a {@link PFSException}. A keyword saved with no parameters is read back with one that is undefined.
 */
public final class PFSKeyword extends PFSNode {
    private static final String SEPARATOR = ", ";

    final List<PFSParameter> parameters = new GapList<>();

    PFSKeyword(PFSSection parent, String name) {
        super(parent.document, parent, name, " =");
    }

    /** The same as {@link #getParametersCount}. */
    public int getCount() {
        return parameters.size();
    }

    /** How many parameters there are, undefined ones included. */
    public int getParametersCount() {
        return parameters.size();
    }

    /** The parameters in order: a fixed list that later edits do not change. */
    public List<PFSParameter> getParameters() {
        return List.copyOf(parameters);
    }

    /** The parameter at an index from 0. */
    public PFSParameter get(int parameterIndex) {
        return getParameter(parameterIndex + 1);
    }

    /** The parameter with a number from 1. */
    public PFSParameter getParameter(int parameterNo) {
        PFSParameter parameter = SiblingIndex.numbered(parameters, parameterNo);
        if (parameter == null) {
            throw error(
                    "there is no parameter " + parameterNo + "; the keyword has " + getCount() + ", counted from 1");
        }
        return parameter;
    }

    /** Removes a parameter and one comma. */
    public void deleteParameter(int parameterNumber) {
        checkAttached();
        PFSParameter parameter = getParameter(parameterNumber);
        parameters.remove(parameterNumber - 1);
        parameter.deleted = true;
        if (parameterNumber <= parameters.size()) {
            parameters.get(parameterNumber - 1).lead = parameter.lead;
        } else if (parameter.lead.contains("/")) {
            // The comment before the last parameter is about the one before it.
            TokenScanner lead = new TokenScanner(parameter.lead.toCharArray());
            int comma = lead.skipTrivia() == ',' ? lead.position : -1;
            String kept = parameter.lead.substring(0, Math.max(comma, 0)) + parameter.lead.substring(comma + 1);
            trail = LeadText.splice(kept, kept.length(), trail, 0);
        }
    }

    /** Inserts {@code true} or {@code false}. */
    public PFSParameter insertNewParameterBool(boolean val, int parameterNumber) {
        return insert(() -> ValueLiteral.ofBool(val), parameterNumber);
    }

    /** Inserts a whole number. */
    public PFSParameter insertNewParameterInt(int val, int parameterNumber) {
        return insert(() -> ValueLiteral.ofWhole(val), parameterNumber);
    }

    /** Inserts a finite number, with the digits that it takes to read it back exactly. */
    public PFSParameter insertNewParameterDouble(double val, int parameterNumber) {
        return insert(() -> ValueLiteral.ofDouble(val), parameterNumber);
    }

    /** Inserts a string, under the rules of {@link PFSParameter#modifyStringParameter}. */
    public PFSParameter insertNewParameterString(String val, int parameterNumber) {
        return insert(() -> ValueLiteral.ofString(val), parameterNumber);
    }

    /** Inserts a file name, under the rules of {@link PFSParameter#modifyFileNameParameter}. */
    public PFSParameter insertNewParameterFileName(String val, int parameterNumber) {
        return insert(() -> ValueLiteral.ofFileName(val), parameterNumber);
    }

    /** Inserts an empty CLOB. Fill it through {@link PFSParameter#toClobFromStart}. */
    public PFSParameter insertNewParameterClob(int parameterNumber) {
        return insert(() -> ValueLiteral.EMPTY_CLOB, parameterNumber);
    }

    /** Inserts a parameter with no value. */
    public PFSParameter insertNewParameterUndefined(int parameterNumber) {
        return insert(() -> ValueLiteral.UNDEFINED, parameterNumber);
    }

    private PFSParameter insert(Supplier<ValueLiteral> value, int wanted) {
        ValueLiteral literal = checkValue(value);
        int number = wanted < 1 || wanted > getCount() ? getCount() + 1 : wanted;
        String lead = parameters.isEmpty() ? " " : separator();
        PFSParameter parameter = new PFSParameter(this, null, lead, literal);
        if (number == 1 && !parameters.isEmpty()) {
            parameter.lead = parameters.get(0).lead;
            parameters.get(0).lead = lead;
        }
        parameters.add(number - 1, parameter);
        return parameter;
    }

    private String separator() {
        String used = parameters.size() > 1 ? parameters.get(1).lead : SEPARATOR;
        return used.strip().equals(",") ? used : SEPARATOR;
    }

    @Override
    SiblingIndex<?> siblings(SectionBody parentBody) {
        return parentBody.keywords;
    }

    @Override
    void rename(SectionBody parentBody, String newName) {
        parentBody.keywords.rename(this, newName);
    }
}
