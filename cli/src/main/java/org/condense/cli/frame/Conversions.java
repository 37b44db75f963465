package org.condense.cli.frame;

import java.math.BigDecimal;
import org.condense.bandwidth.internal.Names;
import org.condense.cli.table.ColumnScale;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Converts the text of an option to a number or an enum constant, with the same errors in every command. */
final class Conversions {
    private Conversions() { }

    static void register(CommandLine line) {
        CommandLine.ITypeConverter<Double> number = Conversions::number;
        CommandLine.ITypeConverter<Integer> integer = text -> (int) whole(text, Integer.MAX_VALUE);
        CommandLine.ITypeConverter<Long> large = text -> whole(text, Long.MAX_VALUE);
        line.registerConverter(Double.class, number).registerConverter(double.class, number)
            .registerConverter(Integer.class, integer).registerConverter(int.class, integer)
            .registerConverter(Long.class, large).registerConverter(long.class, large);
        for (OptionSpec option : line.getCommandSpec().options()) {
            for (Class<?> type : option.auxiliaryTypes()) {
                if (type.isEnum()) {
                    registerConstants(line, type);
                }
            }
        }
    }

    private static <T> void registerConstants(CommandLine line, Class<T> type) {
        line.registerConverter(type, text -> Names.find(text, Names.of(type))
            .orElseThrow(() -> new TypeConversionException(Names.refusal(text, Names.of(type).keySet()))));
    }

    private static double number(String text) {
        try {
            return ColumnScale.NUMBER.parse("", text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage().strip());
        }
    }

    private static long whole(String text, long max) {
        BigDecimal decimal = decimal(text);
        if (decimal == null || decimal.stripTrailingZeros().scale() > 0) {
            throw new TypeConversionException("must be a whole number, but was '" + text + "'");
        }
        if (decimal.abs().compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new TypeConversionException("is far too large at " + text + "; give a smaller number");
        }
        return decimal.longValue();
    }

    private static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text.strip().replace('−', '-'));
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
