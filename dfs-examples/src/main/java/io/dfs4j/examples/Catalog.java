package io.dfs4j.examples;

import io.dfs4j.examples.dfs0.CreateDfs0;
import io.dfs4j.examples.dfs0.CreateDfs0FromArrays;
import io.dfs4j.examples.dfs0.CreateRelativeDfs0;
import io.dfs4j.examples.dfs0.FindMaximum;
import io.dfs4j.examples.dfs0.ReadDfs0;
import io.dfs4j.examples.dfs0.UpdateDfs0;
import io.dfs4j.examples.dfs123.ChangeDfs2Data;
import io.dfs4j.examples.dfs123.ChangeItemInfo;
import io.dfs4j.examples.dfs123.ChangeSpatialAxis;
import io.dfs4j.examples.dfs123.CreateBathymetry;
import io.dfs4j.examples.dfs123.CreateDfs2;
import io.dfs4j.examples.dfs123.FindCell;
import io.dfs4j.examples.dfs123.MaxVelocityField;
import io.dfs4j.examples.dfs123.ReadDfs1;
import io.dfs4j.examples.dfs123.ReadDfs2;
import io.dfs4j.examples.dfs123.ResampleDfs2;
import io.dfs4j.examples.dfsu.ChangeGeometry;
import io.dfs4j.examples.dfsu.CreateDfsu;
import io.dfs4j.examples.dfsu.Dfs2ToDfsu;
import io.dfs4j.examples.dfsu.ExtractDfs0;
import io.dfs4j.examples.dfsu.ExtractLayer;
import io.dfs4j.examples.dfsu.ExtractSubArea;
import io.dfs4j.examples.dfsu.FindElement;
import io.dfs4j.examples.dfsu.MergeMeshes;
import io.dfs4j.examples.dfsu.ReadDfsu;
import io.dfs4j.examples.generic.AppendFile;
import io.dfs4j.examples.generic.ChangeCustomBlock;
import io.dfs4j.examples.generic.ChangeHeader;
import io.dfs4j.examples.generic.ChangeTimeAxis;
import io.dfs4j.examples.generic.CopyFile;
import io.dfs4j.examples.generic.Difference;
import io.dfs4j.examples.generic.MergeItems;
import io.dfs4j.examples.generic.StaticToDynamic;
import io.dfs4j.examples.pfs.BuildPfs;
import io.dfs4j.examples.pfs.ChangePfs;
import io.dfs4j.examples.pfs.ReadPfs;
import io.dfs4j.examples.pfs.ReadPfsTokens;
import java.util.List;

/** Every example, in the order in which they are listed. */
final class Catalog {
    static final List<Example> ALL = List.of(
            new Example("QuickStart", QuickStart::main, "", "Write gauge.dfs0 here and read it back"),
            new Example("ReadDfs0", ReadDfs0::main, "IN", "Print a time series"),
            new Example("CreateDfs0", CreateDfs0::main, "OUT", "Write an hourly series"),
            new Example("CreateRelativeDfs0", CreateRelativeDfs0::main, "OUT", "Write a series with no dates"),
            new Example("CreateDfs0FromArrays", CreateDfs0FromArrays::main, "OUT", "Write uneven steps at once"),
            new Example("UpdateDfs0", UpdateDfs0::main, "FILE ITEM FACTOR", "Scale a series"),
            new Example("FindMaximum", FindMaximum::main, "IN ITEM", "Find the peak of a series"),
            new Example("ReadDfs1", ReadDfs1::main, "IN STEP", "Print a profile"),
            new Example("ReadDfs2", ReadDfs2::main, "IN J K", "Print one cell of a grid"),
            new Example("CreateDfs2", CreateDfs2::main, "OUT", "Write depth and fluxes on a grid"),
            new Example("ChangeItemInfo", ChangeItemInfo::main, "FILE NAME TYPE UNIT", "Label a grid's item anew"),
            new Example("ChangeSpatialAxis", ChangeSpatialAxis::main, "FILE DX DY", "Resize a grid's cells"),
            new Example("ChangeDfs2Data", ChangeDfs2Data::main, "FILE J K VALUE", "Set one cell of a grid"),
            new Example("CreateBathymetry", CreateBathymetry::main, "OUT", "Write a MIKE 21 bathymetry"),
            new Example("MaxVelocityField", MaxVelocityField::main, "IN OUT", "Find each cell's fastest flow"),
            new Example("ResampleDfs2", ResampleDfs2::main, "IN OUT XCOUNT YCOUNT", "Make a grid finer or coarser"),
            new Example("FindCell", FindCell::main, "IN LONGITUDE LATITUDE", "Find the cell of a point"),
            new Example("ReadDfsu", ReadDfsu::main, "IN", "Print a mesh's size and first element"),
            new Example("CreateDfsu", CreateDfsu::main, "OUT", "Write values on a small mesh"),
            new Example("FindElement", FindElement::main, "IN X Y", "Find the element of a point"),
            new Example("ChangeGeometry", ChangeGeometry::main, "FILE DX DY", "Move the nodes of a dfsu"),
            new Example("ExtractDfs0", ExtractDfs0::main, "IN OUT X Y", "Take series from a dfsu"),
            new Example("ExtractLayer", ExtractLayer::main, "IN OUT LAYER", "Take a layer from a 3D dfsu"),
            new Example("Dfs2ToDfsu", Dfs2ToDfsu::main, "IN OUT", "Turn a MIKE 21 grid into a mesh"),
            new Example("ExtractSubArea", ExtractSubArea::main, "IN OUT WEST SOUTH EAST NORTH", "Crop a dfsu"),
            new Example("MergeMeshes", MergeMeshes::main, "IN1 IN2 OUT TOLERANCE", "Join two mesh files"),
            new Example("CopyFile", CopyFile::main, "IN OUT", "Copy any DFS file part by part"),
            new Example("MergeItems", MergeItems::main, "IN1 IN2 OUT", "Put the items of two files together"),
            new Example("AppendFile", AppendFile::main, "FILE IN", "Add later steps to a file"),
            new Example("StaticToDynamic", StaticToDynamic::main, "IN OUT", "Write static items as a step"),
            new Example("ChangeHeader", ChangeHeader::main, "FILE TITLE", "Give a file a new title"),
            new Example("ChangeTimeAxis", ChangeTimeAxis::main, "FILE START SECONDS", "Move and space the steps"),
            new Example("ChangeCustomBlock", ChangeCustomBlock::main, "FILE BLOCK INDEX VALUE", "Edit a block"),
            new Example("Difference", Difference::main, "IN1 IN2 OUT", "Subtract one file from another"),
            new Example("ReadPfs", ReadPfs::main, "IN", "Print a set-up's keywords"),
            new Example("ChangePfs", ChangePfs::main, "IN OUT SECTION KEYWORD NUMBER", "Change a number"),
            new Example("BuildPfs", BuildPfs::main, "OUT", "Write a small set-up"),
            new Example("ReadPfsTokens", ReadPfsTokens::main, "IN", "List the files that a set-up names"));

    private Catalog() {}
}
