package io.dfs4j.dfs;

import java.util.Optional;

/**
 * What the data type tag in a header means to MIKE's tools. Nothing enforces a tag, and other programs reuse the small
 * numbers: a res1d is often tagged 1. So a meaning is a hint, and no proof of what a file holds.
 */
public final class DataTypeTags {
    private DataTypeTags() {}

    /** {@return a short English phrase, or nothing for a tag that DHI has not published} */
    public static Optional<String> describe(int dataType) {
        return Optional.ofNullable(
                switch (dataType) {
                    case -1 -> "MIKE 21 flow result with water depth only";
                    case 0 -> "general data";
                    case 1 -> "MIKE 21 flow result with depth and fluxes (H, P, Q), or a result of M21TRN";
                    case 2 ->
                        "MIKE 21 transport or water quality result or hot start (AD, EU, ME, MT, WQ), or a result of M21TRA";
                    case 3 -> "MIKE 3 flow, transport or water quality result";
                    case 4 -> "MIKE 21 sand transport result";
                    case 11 -> "MIKE 21 flow hot start";
                    case 31 -> "MIKE 3 hot start, ACM engine";
                    case 32 -> "MIKE 3 flow field for a separate transport run, ACM engine";
                    case 33 -> "MIKE 3 result in a vertical plane";
                    case 34 -> "MIKE 3 flow result at structures";
                    case 35 -> "MIKE 3 hot start, hydrostatic engine";
                    case 36 -> "MIKE 3 flow field for a separate transport run, hydrostatic engine";
                    case 51 -> "MIKE 21 particle hot start (PA, NPA)";
                    case 61 -> "MIKE 21 spill analysis hot start";
                    case 71 -> "MIKE 21 result of M21RMS";
                    case 101 -> "LITPACK profile across the shore";
                    case 102 -> "LITPACK wave climate as a time series";
                    case 103 -> "LITPACK wave climate as durations of events";
                    case 104 -> "LITPACK time series input to LITSTP";
                    case 105 -> "LITPACK position of the coastline";
                    case 106 -> "LITPACK section through a trench";
                    case 107 -> "LITPACK wave input to LITPROF";
                    case 108 -> "LITPACK sources for LITLINE";
                    case 109 -> "LITPACK wave input to LITTREN";
                    case 111 -> "LITPACK longshore current from LITDRIFT";
                    case 112 -> "LITPACK longshore drift from LITDRIFT";
                    case 113 -> "LITPACK sediment budget from LITDRIFT";
                    case 114 -> "LITPACK budget rose from LITDRIFT";
                    case 116 -> "LITPACK result of LITSTP for one event";
                    case 117 -> "LITPACK detailed result of LITSTP for one event";
                    case 118 -> "LITPACK result of LITSTP for a series of events";
                    case 120 -> "LITPACK result of LITPROF";
                    case 121 -> "LITPACK result of LITLINE";
                    case 122 -> "LITPACK result of LITTREN";
                    case 217 -> "Wave Synthesizer control signals for a wave generator";
                    case 218 -> "Wave Synthesizer measurements";
                    case 219 -> "Wave Synthesizer measurements, recalibrated";
                    case 220 -> "Wave Synthesizer AWACS data";
                    case 221 -> "Wave Synthesizer AWACS reflection data";
                    case 222 -> "Wave Synthesizer spectral analysis";
                    case 223 -> "Wave Synthesizer crossing analysis";
                    case 224 -> "Wave Synthesizer reflection analysis";
                    case 225 -> "Wave Synthesizer filtered data";
                    case 230 -> "Wave Synthesizer directional analysis";
                    case 240 -> "Wave Synthesizer MATLAB data";
                    case 250 -> "Wave Synthesizer Nortek ADV data";
                    case 800 -> "piers for a MIKE 21 flow model";
                    case 901 -> "ADCP currents for ADCPLT";
                    case 930 -> "MIKE 21 radiation stresses";
                    case 2000 -> "flexible mesh with values on nodes (finite elements)";
                    case 2001 -> "flexible mesh with values on elements (finite volumes)";
                    case 2002 -> "flexible mesh with wave spectra on nodes";
                    case 2003 -> "flexible mesh with wave spectra on elements";
                    case 2004 -> "flexible mesh with values on faces";
                    case 3000 -> "MIKE GEOModel layers";
                    case 10001 -> "MIKE SHE 2D result for all cells, or a grid from Grd2Mike";
                    case 10002 -> "MIKE SHE 2D result for the unsaturated zone";
                    case 10003 -> "MIKE SHE 3D result for the unsaturated zone";
                    case 10004 -> "MIKE SHE 3D flow in the saturated zone, with its hydrogeology";
                    case 10005 -> "MIKE SHE 3D result other than flow in the saturated zone, with its hydrogeology";
                    case 10006 -> "MIKE SHE 3D result in the saturated zone, without its hydrogeology";
                    default -> null;
                });
    }
}
