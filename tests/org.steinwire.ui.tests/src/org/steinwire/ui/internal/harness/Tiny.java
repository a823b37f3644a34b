package org.steinwire.ui.internal.harness;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A design small enough to check by hand, on a die of 100 by 100 um. Cells are 4 um square, with pin A at (1, 2) and pin Y
 * at (3, 2).
 *
 * <pre>
 * net      pins                       HPWL  MST  Steiner  routed
 * tee      (13,12) (51,12) (31,42)      68   86       68      68
 * data[3]  (33,42) (81,82)              88   88       88     114
 * =up      (11,12) (13,82)              72   72       72      72
 * </pre>
 */
public final class Tiny {
    public static final double STEINER = 228;
    /** The line of net {@code data[3]} in {@link #DEF}. */
    public static final int DATA_LINE = 14;

    public static final String LEF = """
            VERSION 5.8 ;
            MACRO BUF
              SIZE 4 BY 4 ;
              PIN A PORT LAYER M1 ; RECT 0.5 1.5 1.5 2.5 ; END END A
              PIN Y DIRECTION OUTPUT ; PORT LAYER M1 ; RECT 2.5 1.5 3.5 2.5 ; END END Y
            END BUF
            END LIBRARY
            """;

    public static final String DEF = """
            VERSION 5.8 ;
            DESIGN tiny ;
            UNITS DISTANCE MICRONS 100 ;
            DIEAREA ( 0 0 ) ( 10000 10000 ) ;
            COMPONENTS 5 ;
            - u1 BUF + PLACED ( 1000 1000 ) N ;
            - u2 BUF + PLACED ( 5000 1000 ) N ;
            - u3 BUF + PLACED ( 3000 4000 ) N ;
            - u4 BUF + PLACED ( 8000 8000 ) N ;
            - u5 BUF + PLACED ( 1000 8000 ) N ;
            END COMPONENTS
            NETS 3 ;
            - tee ( u1 Y ) ( u2 A ) ( u3 A ) ;
            - data[3] ( u3 Y ) ( u4 A ) ;
            - =up ( u1 A ) ( u5 Y ) ;
            END NETS
            END DESIGN
            """;

    public static final String ROUTED = DEF.replace(
                    "( u3 A ) ;", "( u3 A ) + ROUTED M1 ( 1300 1200 ) ( 5100 * ) NEW M1 ( 3100 1200 ) ( * 4200 ) ;")
            .replace("( u4 A ) ;", "( u4 A ) + ROUTED M1 ( 3300 4200 ) ( * 9500 ) ( 8100 * ) ( * 8200 ) ;")
            .replace("( u5 Y ) ;", "( u5 Y ) + ROUTED M1 ( 1100 1200 ) ( * 8200 ) ( 1300 * ) ;");

    /** Cell u4 lies 10 um further right, so {@code data[3]} is that much longer. */
    public static final String MOVED = DEF.replace("( 8000 8000 )", "( 9000 8000 )");

    /** With layers, so that wires can be predicted. */
    public static final String TECHNOLOGY = """
            VERSION 5.8 ;
            LAYER M1 TYPE ROUTING ; DIRECTION HORIZONTAL ; PITCH 0.5 ; WIDTH 0.2 ; END M1
            LAYER M2 TYPE ROUTING ; DIRECTION VERTICAL ; PITCH 0.5 ; WIDTH 0.2 ; END M2
            LAYER M3 TYPE ROUTING ; DIRECTION HORIZONTAL ; PITCH 0.5 ; WIDTH 0.2 ; END M3
            END LIBRARY
            """;

    /** Line 7 has a word in place of a coordinate. */
    public static final String BROKEN = DEF.replace("( 5000 1000 )", "( oops 1000 )");

    private Tiny() {}

    /** A plain list of two-pin nets, where net {@code n<i>} is {@code i + 1} long. */
    public static String manyNets(int count) {
        return IntStream.range(0, count)
                .mapToObj(net -> "NET n" + net + " 2\n0 " + net + "\n" + (net + 1) + " " + net + "\n")
                .collect(Collectors.joining());
    }
}
