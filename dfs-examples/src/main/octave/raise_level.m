function peaks = raise_level(file_name, offset)
% RAISE_LEVEL  Adds OFFSET to the first item of a dfs2 file of floats, in place.
%   PEAKS = RAISE_LEVEL(FILE_NAME, OFFSET) returns the new maximum of each step.
%
%   Written for GNU Octave. MATLAB makes the same Java calls, but is untested.

  if isempty(strfind(strjoin(javaclasspath()), 'dfs-examples.jar'))
    javaaddpath(fullfile(fileparts(mfilename('fullpath')), '..', '..', '..', 'target', 'dfs-examples.jar'));
  end

  file = javaMethod('dfs2FileOpenEdit', 'io.dfs4j.dfs.DfsFileFactory', file_name);
  closer = onCleanup(@() file.close());
  missing = single(file.getFileInfo().getDeleteValueFloat());
  columns = file.getSpatialAxis().sizeOfDimension(1);
  peaks = nan(1, file.getFileInfo().getTimeAxis().getNumberOfTimeSteps());

  for step = 1:numel(peaks)
    % Java counts steps and cells from 0, so grid(j + 1, k + 1) is the cell (j, k).
    record = file.readItemTimeStep(1, step - 1);
    grid = reshape(record.getFloatData(), columns, []);
    wet = grid ~= missing;
    grid(wet) = grid(wet) + offset;
    % The array is a copy. It goes back inside item data, since Octave would pick any overload that takes an array.
    changed = javaObject('io.dfs4j.dfs.model.DfsItemData', 1, step - 1, record.getTime(), record.getDataType(), grid(:));
    file.writeItemTimeStep(changed);
    grid(~wet) = NaN;
    peaks(step) = max(grid(:));
  end
end
