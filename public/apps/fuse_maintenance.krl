ruleset fuse_maintenance {
  meta {
    name "Vehicle maintenance"
    author "Cardcase"
    description <<
      Reminds you of what your car needs, by date or by mileage, and keeps its alerts, maintenance
      records and fill-ups. Add it from the popup to a site that you visit often: it shows there.
    >>
    version "1.0"
  }

  global {
    noMileage = 999999;
    lowVoltage = 12;
    lowFuelPercent = 15;

    // Attributes, which come as text from a form.

    number = function(value) { value like re/^\s*\d+(\.\d+)?\s*$/ => value.as("num") | null };
    amount = function(name) { number(event:attr(name)) };
    text = function(name) { event:attr(name).as("str").trim() };
    codes = function() { event:attr("troubleCodes").as("array").join(",").extract(re/\w+/g) };
    now = function() { time:atom(time:now()) };
    stamp = function(other) { text("timestamp") => time:atom(text("timestamp")) | other || now() };
    odometer = function() { ent:mileage.defaultsTo(0) };
    reading = function() { amount("odometer").defaultsTo(odometer()) };
    named = function(records) { records{text("id")} };

    // Queries. Each list takes an id, or an offset and a limit.

    newestFirst = function(records) {
      records.values().reverse().sort(function(a, b) { b{"timestamp"} cmp a{"timestamp"} })
    };
    paged = function(all, id, limit, offset) {
      first = number(id).defaultsTo(number(offset)).defaultsTo(0);
      id.isnull() || not number(id).isnull()
        => all.slice(first, first + number(limit).defaultsTo(10) - 1)
         | all.filter(function(one) { one{"id"} eq id }).head()
    };

    reminders = function(id, limit, offset) { paged(newestFirst(ent:reminders), id, limit, offset) };
    alerts = function(id, limit, offset) { paged(newestFirst(ent:alerts), id, limit, offset) };
    maintenanceRecords = function(id, limit, offset) {
      paged(newestFirst(ent:records), id, limit, offset)
    };

    isDue = function(reminder, date, mileage) {
      reminder{"kind"} eq "date"
        => time:compare(reminder{"duedate"}, date) <= 0
         | reminder{"duemileage"} <= mileage
    };
    activeReminders = function(date, mileage) {
      newestFirst(ent:reminders).filter(function(one) {
        isDue(one, date || now(), number(mileage).defaultsTo(odometer()))
      })
    };
    activeAlerts = function() {
      newestFirst(ent:alerts).filter(function(one) { one{"status"} eq "active" })
    };

    // Each with the distance since the one before it.
    allFillups = function() {
      all = newestFirst(ent:fillups);
      [all, all.tail()].pairwise(function(one, before) {
        distance = before => one{"odometer"} - before{"odometer"} | null;
        mpg = distance > 0 => math:round(10 * distance / one{"volume"}) / 10 | null;
        one.put({ "distance": distance, "mpg": mpg })
      })
    };
    fillups = function(id, limit, offset) { paged(allFillups(), id, limit, offset) };
    fillupsByDate = function(start, end) {
      allFillups().filter(function(one) {
        time:compare(one{"timestamp"}, start) >= 0 && time:compare(one{"timestamp"}, end) < 0
      })
    };

    // A reminder falls due one interval after a given time and mileage.
    scheduled = function(reminder, date, mileage) {
      interval = reminder{"interval"};
      reminder.put(reminder{"kind"} eq "date"
        => { "duedate": time:add(date, { "seconds": interval }), "duemileage": noMileage }
         | { "duedate": time:add(date, { "years": 25 }), "duemileage": mileage + interval })
    };

    alertFrom = function(id, old) {
      reminderRef = text("reminderRef") || null;
      {
        "id": id,
        "timestamp": stamp(old{"timestamp"}),
        "troubleCodes": codes(),
        "odometer": reading(),
        "activity": ent:reminders{[reminderRef, "activity"]} || text("activity"),
        "reason": text("reason"),
        "reminderRef": reminderRef,
        "status": old{"status"} || "active"
      }
    };

    // The notice.

    alertRow = function(one) {
      id = one{"id"}.escapeHTML();
      <<
        <li class="fuse-alert">
          <b>#{one{"activity"}.escapeHTML()}</b>
          <div>#{one{"reason"}.escapeHTML()}</div>
          <button class="fuse-handle" data-id="#{id}" data-status="completed">Done</button>
          <button class="fuse-handle" data-id="#{id}" data-status="deferred">Defer</button>
        </li>
      >>
    };
    reminderRow = function(one) {
      due = one{"kind"} eq "date"
        => "on " + time:strftime(one{"duedate"}, "%e %b %Y")
         | "at #{one{"duemileage"}} miles";
      <<
        <li class="fuse-row">
          <span>#{one{"activity"}.escapeHTML()}, #{due}</span>
          <button class="fuse-remove" data-id="#{one{"id"}.escapeHTML()}">Remove</button>
        </li>
      >>
    };
    forms = function(isOpen) {
      <<
        <details #{ent:mileage.isnull() => "open" | ""}>
          <summary>Odometer: #{ent:mileage.defaultsTo("not set")}</summary>
          <form id="fuse-mileage" class="fuse-row">
            <label>Miles <input name="mileage" type="number" min="0" required></label>
            <button>Update</button>
          </form>
        </details>
        <details #{isOpen => "open" | ""}>
          <summary>Reminders</summary>
          <ul>#{newestFirst(ent:reminders).map(reminderRow).join("")}</ul>
          <form id="fuse-reminder">
            <label>Remind me of <input name="activity" required placeholder="Oil change"></label>
            <div class="fuse-row">
              <select name="recurring" aria-label="How often">
                <option value="repeat">every</option><option value="once">once, in</option>
              </select>
              <input name="amount" type="number" min="1" required aria-label="Interval">
              <select name="kind" aria-label="Unit">
                <option value="mileage">miles</option><option value="date">days</option>
              </select>
              <button>Add</button>
            </div>
          </form>
        </details>
        <details>
          <summary>Fill-ups: #{ent:fillups.length()}</summary>
          <form id="fuse-fillup" class="fuse-row">
            <label>Gallons <input name="volume" type="number" min="0.01" step="any" required></label>
            <label>Price <input name="unitPrice" type="number" min="0" step="any"></label>
            <label>Odometer <input name="odometer" type="number" min="0" required></label>
            <button>Save</button>
          </form>
        </details>
      >>
    };

    css <<
      .fuse { max-height: 80vh; overflow-y: auto; }
      .fuse ul { margin: 0; padding: 0; list-style: none; }
      .fuse li, .fuse details, .fuse form, .fuse-row { margin: 8px 0 0; }
      .fuse summary { cursor: pointer; }
      .fuse-alert button { margin-top: 4px; }
      .fuse-row { display: flex; gap: 6px; align-items: end; justify-content: space-between; }
      .fuse li.fuse-row { align-items: center; }
      .fuse-row label { flex: 1; }
      .fuse input::placeholder { color: #aaa; }
      .fuse input { width: 100%; min-width: 0; }
      .fuse input, .fuse select, .fuse button {
        box-sizing: border-box;
        height: 26px;
        padding: 0 8px;
        border: 1px solid #999;
        border-radius: 6px;
        background: #333;
        color: #fff;
        color-scheme: dark;
        font: inherit;
      }
      .fuse button { flex: none; cursor: pointer; }
    >>
  }

  // Reminders

  rule save_reminder {
    select when fuse new_reminder or fuse updated_reminder
    pre {
      isNew = event:type() eq "new_reminder";
      old = isNew => null | named(ent:reminders);
      given = {
        "id": old{"id"} || random:uuid(),
        "kind": text("kind"),
        "recurring": text("recurring") || "once",
        "interval": amount("interval"),
        "activity": text("activity"),
        "mileagestamp": old{"mileagestamp"}.defaultsTo(odometer()),
        "timestamp": old{"timestamp"} || now()
      };
      fault = not (isNew || old) => "There is no reminder with this id."
        | not (["mileage", "date"] >< given{"kind"}) => "kind must be mileage or date."
        | not (["repeat", "once"] >< given{"recurring"}) => "recurring must be repeat or once."
        | not (given{"interval"} > 0) => "interval must be a number above 0."
        | not given{"activity"} => "A reminder needs an activity."
        | null;
      // An update that leaves the interval alone leaves the reminder due when it was.
      isSame = old{"kind"} eq given{"kind"} && old{"interval"} == given{"interval"};
      reminder = fault => null | isSame => old.put(given) | scheduled(given, now(), odometer());
    }
    if not fault then send_directive("reminder", reminder);
    fired {
      set ent:reminders{reminder{"id"}} reminder;
      raise explicit event changed;
    } else {
      error warn fault;
    }
  }

  // The API's document gives unneeded_alert for reminders too.
  rule delete_reminder {
    select when fuse unneeded_reminder or fuse unneeded_alert where named(ent:reminders)
    if named(ent:reminders) then send_directive("deleted") with id = text("id");
    fired {
      clear ent:reminders{text("id")};
      raise explicit event changed;
      last;
    } else {
      error warn "There is no reminder with this id.";
    }
  }

  rule record_mileage {
    select when fuse updated_mileage or fuse updated_milage
    if not amount("mileage").isnull() then send_directive("mileage") with mileage = amount("mileage");
    fired {
      set ent:mileage amount("mileage");
      raise explicit event changed;
    } else {
      error warn "mileage must be a number." if text("mileage") neq "";
    }
  }

  rule process_reminder {
    select when fuse updated_mileage or fuse updated_milage or web pageview
    foreach activeReminders() setting (reminder)
    always {
      raise fuse event reminder_due attributes reminder;
    }
  }

  // Alerts

  rule create_alert_for_reason {
    select when explicit reminder_due or fuse reminder_due
      or fuse updated_battery or fuse updated_dtc or fuse updated_fuel_level
    pre {
      due = text("kind") eq "date"
        => "Due on " + time:strftime(text("duedate"), "%e %b %Y").trim()
         | "Due at #{text("duemileage")} miles";
      found = {
        "reminder_due": { "reminderRef": text("id"), "activity": text("activity"), "reason": due },
        "updated_battery": amount("voltage").defaultsTo(0) < lowVoltage
          && { "activity": "Check the battery", "reason": "The battery is low" },
        "updated_fuel_level": amount("level").defaultsTo(0) < lowFuelPercent
          && { "activity": "Fill the tank", "reason": "The fuel is low" },
        "updated_dtc": codes().length() > 0 && {
          "activity": "Have the engine checked",
          "reason": "Trouble codes " + codes().join(", "),
          "troubleCodes": codes()
        }
      }{event:type()};
      // A vehicle goes on reporting a fault until it is mended.
      isKnown = not found{"reminderRef"}
        && activeAlerts().any(function(one) { one{"reason"} eq found{"reason"} });
    }
    if found && not isKnown then noop();
    fired {
      raise fuse event new_alert attributes found;
    }
  }

  // The reminder moves on in the rule that stores its alert, so that both happen or neither.
  rule record_alert {
    select when fuse new_alert
    pre {
      ref = text("reminderRef");
      reminder = ent:reminders{ref};
      wasDue = reminder && isDue(reminder, now(), odometer());
      repeats = reminder{"recurring"} eq "repeat";
      open = activeAlerts().filter(function(one) { wasDue && one{"reminderRef"} eq ref }).head();
      made = alertFrom(open{"id"} || random:uuid());
    }
    if made{"activity"} then send_directive("alert", made);
    fired {
      set ent:alerts{made{"id"}} made;
      set ent:reminders{ref} scheduled(reminder, now(), odometer()) if wasDue && repeats;
      clear ent:reminders{ref} if wasDue && not repeats;
      raise explicit event changed;
    } else {
      error warn "An alert needs an activity, or the reminderRef of a reminder.";
    }
  }

  rule update_alert {
    select when fuse updated_alert
    pre {
      old = named(ent:alerts);
      made = alertFrom(text("id"), old);
    }
    if old && made{"activity"} then send_directive("alert", made);
    fired {
      set ent:alerts{text("id")} made;
      raise explicit event changed;
    } else {
      error warn old => "An update is not partial: it needs an activity." | "There is no alert with this id.";
    }
  }

  rule handle_alert {
    select when fuse handled_alert
    pre {
      old = named(ent:alerts);
      status = text("status") || "completed";
      fault = not old => "There is no alert with this id."
        | old{"status"} eq "completed" => "This alert is completed already."
        | not (["completed", "deferred"] >< status) => "status must be completed or deferred."
        | null;
      handled = old.put({ "status": status });
      record = old.delete(["status"]).put({
        "id": random:uuid(), "alertRef": text("id"), "timestamp": now(), "odometer": reading()
      });
    }
    if not fault then send_directive("alert", handled);
    fired {
      set ent:alerts{text("id")} handled;
      set ent:records{record{"id"}} record if status eq "completed";
      raise explicit event changed;
    } else {
      error warn fault;
    }
  }

  rule delete_alert {
    select when fuse unneeded_alert
    if named(ent:alerts) then send_directive("deleted") with id = text("id");
    fired {
      clear ent:alerts{text("id")};
      raise explicit event changed;
    } else {
      error warn "There is no alert with this id.";
    }
  }

  // Maintenance records

  rule save_record {
    select when fuse new_maintenance_record or fuse updated_maintenance_record
    pre {
      isNew = event:type() eq "new_maintenance_record";
      old = isNew => null | named(ent:records);
      record = alertFrom(old{"id"} || random:uuid(), old)
        .delete(["status"])
        .put({ "alertRef": old{"alertRef"} });
    }
    if (isNew || old) && record{"activity"} then send_directive("record", record);
    fired {
      set ent:records{record{"id"}} record;
    } else {
      error warn isNew || old => "A record needs an activity." | "There is no record with this id.";
    }
  }

  rule delete_record {
    select when fuse unneeded_maintenance_record
    if named(ent:records) then send_directive("deleted") with id = text("id");
    fired {
      clear ent:records{text("id")};
    } else {
      error warn "There is no record with this id.";
    }
  }

  // Fill-ups

  rule save_fuel_purchase {
    select when fuse new_fuel_purchase or fuse updated_fuel_purchase
    pre {
      isNew = event:type() eq "new_fuel_purchase";
      old = isNew => null | named(ent:fillups);
      price = amount("unitPrice");
      fillup = {
        "id": old{"id"} || random:uuid(),
        "timestamp": stamp(old{"timestamp"}),
        "volume": amount("volume"),
        "unitPrice": price,
        "cost": price.isnull() => null | math:round(100 * price * amount("volume")) / 100,
        "odometer": reading(),
        "location": text("location")
      };
    }
    if (isNew || old) && fillup{"volume"} > 0 then send_directive("fillup", fillup);
    fired {
      set ent:fillups{fillup{"id"}} fillup;
      raise fuse event updated_mileage with mileage = reading() if reading() > odometer();
      raise explicit event changed;
    } else {
      error warn isNew || old => "volume must be a number above 0." | "There is no fill-up with this id.";
    }
  }

  rule delete_fuel_purchase {
    select when fuse unneeded_fuel_purchase
    if named(ent:fillups) then send_directive("deleted") with id = text("id");
    fired {
      clear ent:fillups{text("id")};
    } else {
      error warn "There is no fill-up with this id.";
    }
  }

  // The notice stays while something is due or the user is at work in it. Otherwise it soon goes.

  rule show {
    select when web pageview or explicit changed
    pre {
      due = activeAlerts();
      isEmpty = ent:reminders.length() == 0;
      title = due.length() > 0 => "Vehicle: #{due.length()} due" | "Vehicle: nothing is due";
      rows = due.slice(0, 4).map(alertRow).join("");
    }
    if page:url() then {
      close_notification(".fuse");
      notify(title, <<<div class="fuse"><ul>#{rows}</ul>#{forms(isEmpty && not rows)}</div> >>)
        with sticky = rows || isEmpty || event:domain() neq "web" and width = 340 and opacity = 1;
      watch(".fuse-handle", "click");
      watch(".fuse-remove", "click");
      watch("#fuse-reminder", "submit");
      watch("#fuse-mileage", "submit");
      watch("#fuse-fillup", "submit");
    }
  }

  rule from_notice {
    select when web click ".fuse-handle" or web click ".fuse-remove"
      or web submit "#fuse-reminder" or web submit "#fuse-mileage" or web submit "#fuse-fillup"
    pre {
      type = {
        ".fuse-handle": "handled_alert",
        ".fuse-remove": "unneeded_reminder",
        "#fuse-reminder": "new_reminder",
        "#fuse-mileage": "updated_mileage",
        "#fuse-fillup": "new_fuel_purchase"
      }{event:attr("element")};
      interval = amount("amount") * (text("kind") eq "date" => 86400 | 1);
    }
    always {
      raise fuse event type attributes event:attrs().put({ "interval": interval });
    }
  }
}
