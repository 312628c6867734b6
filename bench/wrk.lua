-- Counts the answers that are not a 200 of about the expected size, and prints the run as JSON.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  expected, wrong = tonumber(args[1]), 0
end

-- A page may be regenerated meanwhile, and differ a little.
function response(status, headers, body)
  if status ~= 200 or math.abs(#body / expected - 1) > 0.1 then wrong = wrong + 1 end
end

function done(summary, latency)
  local errors = summary.errors
  local wrong = threads[1]:get("wrong") + errors.connect + errors.read + errors.write + errors.timeout
  local histogram = {}
  for n = 1, #latency do histogram[n] = string.format("[%d,%d]", latency(n)) end
  print(string.format('{"count":%d,"seconds":%f,"wrong":%d,"histogram":[%s]}',
    summary.requests, summary.duration / 1e6, wrong, table.concat(histogram, ",")))
end
